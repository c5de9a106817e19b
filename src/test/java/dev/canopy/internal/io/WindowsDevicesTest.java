package dev.canopy.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names alone are tested: nothing here opens a device. */
class WindowsDevicesTest {
    @ParameterizedTest
    @CsvSource({
        "NUL, NUL",
        "C:\\work\\nul, nul",
        "C:/work/Con, Con",
        "C:\\work\\CONOUT$, CONOUT$",
        "C:\\work\\com3, com3",
        "LPT1, LPT1",
        "\\\\.\\NUL\\, NUL",
        "\\\\.\\pipe\\coverage\\aux, \\\\.\\pipe\\coverage\\aux"
    })
    void aDeviceIsOpenedByItsOwnName(String path, String device) {
        assertThat(WindowsDevices.named(path)).contains(device);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C:\\work\\null", "C:\\work\\annul", "C:\\nul\\a.svg", "COM10", "con.json", "C:\\pipe\\a"})
    void aSimilarNameIsAFile(String path) {
        assertThat(WindowsDevices.named(path)).isEmpty();
    }
}
