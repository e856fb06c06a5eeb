package dev.scanout.runner.n3ds.memory;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Memory that the GPU cannot see, paged in when touched. */
public final class Ram implements Backing {
    private final @Nullable Page[] pages;

    public Ram(int size) {
        pages = new Page[(int) (Page.roundUp(size) >> Page.SHIFT)];
    }

    public int size() {
        return pages.length << Page.SHIFT;
    }

    @Override
    public Page pageAt(int offset) {
        Page page = pages[offset >> Page.SHIFT];
        if (page == null) {
            page = new Page(new byte[Page.SIZE], 0);
            pages[offset >> Page.SHIFT] = page;
        }
        return page;
    }

    @Override
    public void clear(int offset, int length) {
        for (int i = offset >> Page.SHIFT; i < (offset + length) >> Page.SHIFT; i++) {
            Page page = pages[i];
            if (page != null) {
                Arrays.fill(page.bytes, (byte) 0);
            }
        }
    }
}
