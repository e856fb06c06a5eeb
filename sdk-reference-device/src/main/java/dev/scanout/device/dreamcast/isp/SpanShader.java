package dev.scanout.device.dreamcast.isp;

/** Where the ISP sends the pixels that it has found visible. They are blended in the order sent. */
@FunctionalInterface
public interface SpanShader {
    /** Of a punch-through primitive's pixels, only those that pass the alpha test are left in the spans. */
    void shade(Spans spans);
}
