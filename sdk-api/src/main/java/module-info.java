import org.jspecify.annotations.NullMarked;

/** Builders and encoders for the four chips, the bus that carries their bytes, and traces of it. */
@NullMarked
// The reference device is compiled after this module, and the model libraries declare no modules.
@SuppressWarnings({"module", "requires-automatic"})
module dev.scanout.api {
    requires com.google.common;
    requires java.desktop;
    requires transitive org.jspecify;
    requires static lombok;
    requires static obj;
    requires static jgltf.model;
    requires static jgltf.impl.v2;

    exports dev.scanout.bus;
    exports dev.scanout.dreamcast;
    exports dev.scanout.dreamcast.internal to
            dev.scanout.device;
    exports dev.scanout.dreamcast.internal.texture to
            dev.scanout.device;
    exports dev.scanout.export;
    exports dev.scanout.image;
    exports dev.scanout.model;
    exports dev.scanout.n3ds;
    exports dev.scanout.n3ds.internal to
            dev.scanout.device;
    exports dev.scanout.n3ds.pica;
    exports dev.scanout.n3ds.shader;
    exports dev.scanout.permedia2;
    exports dev.scanout.permedia2.internal to
            dev.scanout.device;
    exports dev.scanout.nv1;
    exports dev.scanout.nv1.internal to
            dev.scanout.device;
    exports dev.scanout.register;
    exports dev.scanout.scene;
    exports dev.scanout.trace;
    exports dev.scanout.internal to
            dev.scanout.device;
    exports dev.scanout.internal.cursor to
            dev.scanout.device;
    exports dev.scanout.internal.font to
            dev.scanout.device;
    exports dev.scanout.internal.bus to
            dev.scanout.device;
    exports dev.scanout.internal.image to
            dev.scanout.device;
    exports dev.scanout.internal.decode to
            dev.scanout.device;
}
