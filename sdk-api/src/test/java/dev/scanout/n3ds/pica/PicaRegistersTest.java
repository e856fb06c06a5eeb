package dev.scanout.n3ds.pica;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;
import java.util.List;
import org.junit.jupiter.api.Test;

class PicaRegistersTest {
    @Test
    void everyElementOfEveryRegisterIsFoundByItsNumber() {
        for (RegisterTable table : PicaRegisters.TABLES) {
            for (Register register : table.registers()) {
                for (int i = 0; i < register.count(); i++) {
                    assertSame(register, PicaRegisters.find(register.address(i)).orElseThrow());
                }
            }
        }
    }

    @Test
    void otherNumbersAreNotFound() {
        for (int number : new int[] {-1, 0x001, 0x2FF, 0x300}) {
            assertTrue(PicaRegisters.find(number).isEmpty());
        }
    }

    @Test
    void noFieldsOverlap() {
        for (RegisterTable table : PicaRegisters.TABLES) {
            for (Register register : table.registers()) {
                int taken = 0;
                for (Field field : register.fields()) {
                    assertEquals(0, taken & field.mask(), field.toString());
                    taken |= field.mask();
                }
            }
        }
    }

    @Test
    void repeatedRegistersHaveLibctrusNumbers() {
        assertEquals(List.of(0xC2, 0xCA, 0xD2, 0xDA, 0xF2, 0xFA), numbers(CombinerRegisters.TEXENV_COMBINER));
        assertEquals(List.of(0x8E, 0x96, 0x9E), numbers(TextureRegisters.TEXUNIT_TYPE));
        assertEquals(0x298, ShaderRegisters.GSH_FLOATUNIFORM_DATA.address(7));
        assertEquals(0x1B9, LightingRegisters.LIGHT_CONFIG.address(7));
    }

    @Test
    void repeatedRegistersShareTheirFields() {
        assertEquals("TEXENV5_SCALE color=X2 alpha=X4", describe(0xFC, 0x20001));
        assertEquals("TEXUNIT2_DIM height=8 width=64", describe(0x9A, 0x400008));
        assertEquals("GSH_OUTMAP_MASK outputs=0x3", describe(0x28D, 3));
        assertEquals("SCISSORTEST_DIM x=1 y=2", describe(0x67, 0x20001));
        assertEquals("VSH_OUTMAP_TOTAL2 lastOutput=2", describe(0x251, 2));
        assertEquals("DEPTHBUFFER_WRITE depth", describe(0x115, 2));
        assertEquals("LIGHT_DIFFUSE blue=3 green=2 red=1", describe(0x152, 0x100803));
    }

    private static String describe(int number, int value) {
        return PicaRegisters.find(number).orElseThrow().describe(value);
    }

    private static List<Integer> numbers(List<Register> registers) {
        return registers.stream().map(Register::address).toList();
    }
}
