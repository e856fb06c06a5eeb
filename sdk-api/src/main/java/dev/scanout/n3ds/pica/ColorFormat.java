package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The pixel formats of a colour buffer. The transfer engine and the screens swap the codes of the middle two. */
@Getter
@RequiredArgsConstructor
public enum ColorFormat {
    /** Eight bits a channel, red highest. */
    RGBA8(4),
    /** Eight bits a colour; alpha reads as 255. */
    RGB8(3),
    /** Five bits a colour and one of alpha. */
    RGBA5551(2),
    /** Five bits of red, six of green and five of blue; alpha reads as 255. */
    RGB565(2),
    /** Four bits a channel. */
    RGBA4(2);

    /** The size of a pixel. */
    private final int bytesPerPixel;
}
