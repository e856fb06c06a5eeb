package dev.scanout.permedia2;

import dev.scanout.register.Layout;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** Declares core registers by their tags, as the manual lists them. */
final class CoreTable {
    private CoreTable() {}

    static RegisterTable.Builder named(String unit) {
        return RegisterTable.builder("Permedia 2 " + unit, 0);
    }

    static Register state(RegisterTable.Builder table, int tag, String name, String description) {
        return table.register(CoreRegisters.address(tag), name, description);
    }

    /** A register with the fields of another. */
    static Register like(RegisterTable.Builder table, Layout model, int tag, String name, String description) {
        Register register = state(table, tag, name, description);
        table.fieldsOf(model);
        return register;
    }

    static Register command(RegisterTable.Builder table, int tag, String name, String description) {
        return table.register(CoreRegisters.address(tag), name, Access.WRITE_ONLY, description);
    }

    static Register array(RegisterTable.Builder table, int tag, String name, int count, int step, String description) {
        return table.array(CoreRegisters.address(tag), name, Access.READ_WRITE, count, 8 * step, description);
    }
}
