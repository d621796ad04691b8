package org.hyplan.service.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.function.Supplier;
import org.hyplan.service.Setting;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.defaultsmode.DefaultsMode;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.profiles.ProfileFile;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;

/** A bucket of an S3-compatible store. */
final class Bucket {

    /** The store has failed or refused, which waiting or its operator may cure. */
    static final class Outage extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Outage(SdkException cause) {
            super("The object store at " + Setting.S3_URL.variable() + " failed: " + cause.getMessage(), cause);
        }
    }

    private final String name = Setting.S3_BUCKET.required();

    // All is stated, so that the client never looks for keys or a region in files or at a cloud's metadata address.
    private final S3Client client = S3Client.builder()
            .endpointOverride(URI.create(Setting.S3_URL.address()))
            .region(Region.of(Setting.S3_REGION.text()))
            .credentialsProvider(StaticCredentialsProvider.create(
                    AwsBasicCredentials.create(Setting.S3_ACCESS_KEY.required(), Setting.S3_SECRET_KEY.required())))
            .defaultsMode(DefaultsMode.STANDARD)
            .overrideConfiguration(settings ->
                    settings.defaultProfileFile(ProfileFile.aggregator().build()))
            .httpClientBuilder(UrlConnectionHttpClient.builder())
            // Not every store has a host name for each bucket, or Amazon's newer checksums and chunks.
            .serviceConfiguration(s3 -> s3.pathStyleAccessEnabled(true).chunkedEncodingEnabled(false))
            .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
            .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
            .build();

    void put(String key, byte[] bytes) {
        call(() -> client.putObject(request -> request.bucket(name).key(key), RequestBody.fromBytes(bytes)));
    }

    byte[] get(String key) {
        return call(() ->
                        client.getObjectAsBytes(request -> request.bucket(name).key(key)))
                .asByteArrayUnsafe();
    }

    void delete(String key) {
        call(() -> client.deleteObject(request -> request.bucket(name).key(key)));
    }

    private <T> T call(Supplier<T> request) {
        try {
            return request.get();
        } catch (NoSuchKeyException e) {
            throw new UncheckedIOException(new IOException("The bucket " + name + " has lost an object.", e));
        } catch (SdkException e) {
            throw new Outage(e);
        }
    }
}
