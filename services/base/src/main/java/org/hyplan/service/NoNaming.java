package org.hyplan.service;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import javax.naming.NamingException;
import javax.naming.NoInitialContextException;
import javax.naming.spi.NamingManager;

/**
 * Keeps JNDI off, in a way that Apache SIS understands. With Quarkus's own block, SIS takes the refusal for a broken
 * database, silently goes on without its EPSG data, and misplaces lines by up to 200 m.
 */
@Singleton
final class NoNaming {
    void install(@Observes @Priority(0) StartupEvent start) throws NamingException {
        NamingManager.setInitialContextFactoryBuilder(environment -> {
            throw new NoInitialContextException("JNDI is off.");
        });
    }
}
