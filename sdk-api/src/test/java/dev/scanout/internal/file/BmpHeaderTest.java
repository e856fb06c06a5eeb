package dev.scanout.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BmpHeaderTest {
    @ParameterizedTest
    @CsvSource({"54, 4, 536870916, 30", "54, 5, 8, 30", "54, 1, 536870916, 34", "2000000000, 0, 0, 10"})
    void aSizeThatTheFileCannotHoldIsRefusedBeforeItIsAllocated(
            int pixelsAt, int compression, int dataSize, long fault) {
        byte[] file = new byte[66];
        System.arraycopy(
                LittleEndian.toBytes(66, 0, pixelsAt, 40, 2, 2, 0x00080001, compression, dataSize), 0, file, 2, 36);
        file[0] = 'B';
        file[1] = 'M';
        assertEquals(
                fault,
                assertThrows(FormatException.class, () -> Picture.parse(file)).offset());
    }
}
