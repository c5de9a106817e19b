package dev.canopy.internal.release;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublicApiTest {
    @ParameterizedTest
    @MethodSource(Release.ALL)
    void eachReleasedSignatureIsStillThere(Release release) throws IOException {
        release.assertStillOffered("api.txt", PublicApi.signatures());
    }
}
