package dev.scanout.cli.inspect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The row that last wrote each byte of memory. Pages come as they are needed, up to a limit. */
final class Authors {
    private static final int PAGE_BITS = 16;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;

    /** Enough for all the video memory of any machine and as much again; it takes 64 MiB. */
    private static final int MAX_PAGES = 256;

    private final int[] @Nullable [] pages = new int[1 << (32 - PAGE_BITS)][];
    private final int[] residents = new int[MAX_PAGES];
    private int pagesMade;

    int get(int address) {
        int[] page = pages[address >>> PAGE_BITS];
        return page == null ? Rows.NONE : page[address & (PAGE_SIZE - 1)];
    }

    void set(int address, int row) {
        int[] page = pages[address >>> PAGE_BITS];
        if (page == null) {
            page = makePage(address >>> PAGE_BITS);
        }
        page[address & (PAGE_SIZE - 1)] = row;
    }

    /** Past the limit, the authors in the oldest page are forgotten. */
    private int[] makePage(int number) {
        int slot = pagesMade % MAX_PAGES;
        if (pagesMade++ >= MAX_PAGES) {
            pages[residents[slot]] = null;
        }
        int[] page = new int[PAGE_SIZE];
        Arrays.fill(page, Rows.NONE);
        residents[slot] = number;
        pages[number] = page;
        return page;
    }
}
