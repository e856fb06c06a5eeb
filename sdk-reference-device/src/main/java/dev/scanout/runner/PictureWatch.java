package dev.scanout.runner;

import dev.scanout.bus.Screen;
import dev.scanout.image.Image;
import dev.scanout.runner.core.Computer;
import dev.scanout.runner.core.Pictures;

/** Decides, blank by blank, when a program has started up far enough to be worth a picture. */
final class PictureWatch {
    private static final int ENOUGH_RENDERS = 30;
    private static final int RENDERS_OF_NOTHING = 300;
    private static final int ENOUGH_BLANKS = 120;
    private static final int BLANKS_BETWEEN_LOOKS = 10;

    private final Computer computer;
    private int blanks;
    private int blanksWithPicture;
    private boolean lit;

    PictureWatch(Computer computer) {
        this.computer = computer;
    }

    boolean isReady() {
        if (++blanks % BLANKS_BETWEEN_LOOKS != 0 || computer.screens().stream().allMatch(this::isFlat)) {
            return computer.renders() >= RENDERS_OF_NOTHING;
        }
        blanksWithPicture += BLANKS_BETWEEN_LOOKS;
        return computer.renders() >= ENOUGH_RENDERS || blanksWithPicture >= ENOUGH_BLANKS;
    }

    boolean hasDrawn() {
        return lit || blanksWithPicture > 0 || computer.renders() > 0;
    }

    private boolean isFlat(Screen screen) {
        Image picture = computer.screen(screen);
        lit |= (picture.argb(0, 0) & 0xFFFFFF) != 0;
        return Pictures.isFlat(picture);
    }
}
