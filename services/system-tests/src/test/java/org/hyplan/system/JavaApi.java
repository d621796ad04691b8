package org.hyplan.system;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a user of the library may rely on, one fact a line. A change that breaks such a user loses a line. */
final class JavaApi {
    private JavaApi() {}

    static Set<String> facts() {
        Set<String> facts = new TreeSet<>();
        new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages(
                                "org.hyplan.input",
                                "org.hyplan.geo",
                                "org.hyplan.scenario",
                                "org.hyplan.plan",
                                "org.hyplan.planner")
                        .stream()
                        .filter(type -> !type.getPackageName().startsWith("org.hyplan.planner."))
                        .map(JavaClass::reflect)
                        .filter(JavaApi::isVisible)
                        .forEach(type -> factsOf(type)
                                .forEach(fact -> facts.add(
                                        brief(type.getName()) + ": " + brief(fact.replace(type.getName() + ".", "")))));
        return facts;
    }

    private static Stream<String> factsOf(Class<?> type) {
        Stream.Builder<String> facts = Stream.<String>builder().add(declaration(type));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .forEach(parent -> facts.add("is a " + parent));
        Arrays.stream(type.getFields()).forEach(field -> facts.add(field.toGenericString()));
        List<Method> methods =
                Arrays.stream(type.getMethods()).filter(JavaApi::isOurs).toList();
        Stream.<Executable>concat(Arrays.stream(type.getConstructors()), methods.stream())
                .filter(member -> !member.getName().matches("equals|hashCode|toString"))
                .forEach(member -> facts.add(member.toGenericString()));
        if (type.isRecord()) {
            // Two numbers that change places keep the constructor's signature.
            facts.add("has the components "
                    + Arrays.stream(type.getRecordComponents())
                            .map(part -> part.getName())
                            .toList());
        }
        if (type.isInterface() && !type.isSealed()) {
            // One more abstract method breaks whoever implements it.
            facts.add("is implemented by "
                    + methods.stream()
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::toGenericString)
                            .sorted()
                            .toList());
        }
        return facts.build();
    }

    /** Later JDKs add these words, and the listing must be the same on all. */
    private static String declaration(Class<?> type) {
        return type.toGenericString().replaceAll("\\b(non-)?sealed ", "");
    }

    private static boolean isOurs(Member member) {
        return !member.isSynthetic() && member.getDeclaringClass().getName().startsWith("org.hyplan.");
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static String brief(String text) {
        return text.replaceAll("org\\.hyplan\\.|java\\.(lang|util)\\.|\\bpublic ", "");
    }
}
