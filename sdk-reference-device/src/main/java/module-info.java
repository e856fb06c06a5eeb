import org.jspecify.annotations.NullMarked;

/** Software models that execute the chips' bytes, and the kit for testing with them. */
@NullMarked
module dev.scanout.device {
    requires transitive dev.scanout.api;
    requires com.google.common;
    requires java.desktop;
    requires org.objectweb.asm;
    requires static lombok;
    requires static net.jqwik.api;
    requires static org.junit.jupiter.api;

    exports dev.scanout.device;
    exports dev.scanout.device.dreamcast;
    exports dev.scanout.device.n3ds;
    exports dev.scanout.device.permedia2;
    exports dev.scanout.device.view;
    exports dev.scanout.device.nv1;
    exports dev.scanout.pack;
    exports dev.scanout.runner;
    exports dev.scanout.testing;
}
