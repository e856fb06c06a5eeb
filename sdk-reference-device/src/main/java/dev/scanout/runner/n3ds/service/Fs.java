package dev.scanout.runner.n3ds.service;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanout.internal.Names;
import dev.scanout.runner.core.FileNode;
import dev.scanout.runner.core.FileTree;
import dev.scanout.runner.core.Host;
import dev.scanout.runner.n3ds.kernel.Refusal;
import dev.scanout.runner.n3ds.kernel.Request;
import dev.scanout.runner.n3ds.kernel.Service;
import dev.scanout.runner.n3ds.kernel.Service.Session;
import java.util.Map;
import java.util.Optional;

/** The file service, with two archives: the SD card, and the program's own RomFS as one file. */
public final class Fs implements Service {
    static final int FULL = 0xC86044D2;
    static final int READ_ONLY = 0xC92044E6;

    private static final int NOT_FOUND = 0xC8804478;
    private static final int EXISTS = 0xC82044BE;
    private static final int NOT_EMPTY = 0xC92044F0;
    private static final int BAD_PATH = 0xE0E046BE;

    private static final int ROMFS = 3;
    private static final int SD_CARD = 9;
    private static final int ASCII = 3;
    private static final int UTF_16 = 4;
    private static final int WRITE = 2;
    private static final int CREATE = 4;
    private static final int MAX_PATH_BYTES = 0x1000;
    private static final int CLUSTER = 0x8000;

    private final Host host;
    private final FileTree card;
    private final Map<String, FileNode> standIns;
    private final Optional<OpenFile> romFs;

    /** {@code standIns} are what reading their paths gives, whatever the card has there. */
    public Fs(Host host, Map<String, FileNode> standIns, Optional<FileNode> container, int romFsOffset) {
        this.host = host;
        this.card = host.files();
        this.standIns = standIns;
        this.romFs =
                container.filter(file -> romFsOffset != 0).map(file -> new OpenFile(card, file, romFsOffset, false));
    }

    @Override
    public void serve(Request request) {
        switch (request.command()) {
            case 0x802 -> open(request, path(request, request.word(2), 4, 9), request.word(6));
            case 0x803 -> openDirectly(request);
            case 0x804, 0x806, 0x807 -> delete(path(request, request.word(2), 4, 7), request.command());
            case 0x805, 0x80A -> rename(path(request, request.word(2), 4, 11), path(request, request.word(6), 8, 13));
            case 0x808 -> {
                FileNode file = create(path(request, request.word(2), 4, 10), false);
                Refusal.unless(card.resize(file, request.wide(7)), FULL);
            }
            case 0x809 -> create(path(request, request.word(2), 4, 8), true);
            case 0x80B -> {
                FileNode folder = find(path(request, request.word(1), 3, 6), true);
                request.withHandles(new Session("a directory", new OpenFolder(card.list(folder))));
            }
            case 0x80C -> request.replyWide(archive(request.word(1)));
            case 0x812 -> request.replyWide(FileTree.MAX_WRITTEN_BYTES);
            case 0x814, 0x849 -> request.reply(512, CLUSTER, 0x10000, FileTree.MAX_WRITTEN_BYTES / CLUSTER);
            case 0x817, 0x818 -> request.reply(1);
            case 0x821, 0x863 -> request.reply(0); // No game card, and a priority.
            case 0x801, 0x80D, 0x80E, 0x861, 0x862 -> {} // Starting, committing, closing, and priority.
            default -> request.unknown();
        }
    }

    private void openDirectly(Request request) {
        if (request.word(2) == ROMFS) {
            request.withHandles(new Session("a file", romFs.orElseThrow(() -> new Refusal(NOT_FOUND))));
        } else {
            open(request, path(request, request.word(2), 5, 12), request.word(7));
        }
    }

    private void open(Request request, String path, int flags) {
        FileNode standIn = (flags & WRITE) == 0 ? standIns.get(path) : null;
        FileNode file;
        if (standIn != null) {
            file = standIn;
        } else if (card.find(path).isPresent()) {
            file = find(path, false);
        } else if ((flags & CREATE) != 0) {
            supplyFolders(path);
            file = create(path, false);
        } else {
            throw new Refusal(NOT_FOUND);
        }
        request.withHandles(new Session("a file", new OpenFile(card, file, 0, (flags & WRITE) != 0)));
    }

    /** With no card given, the program is taken to be installed, with whatever folders it saves into. */
    private void supplyFolders(String path) {
        for (int end = path.indexOf('/', 1); end > 0 && !card.hasFolder(); end = path.indexOf('/', end + 1)) {
            if (card.create(path.substring(0, end), true).isPresent()) {
                host.note("the folders of " + Names.quote(path) + " are supplied; on a card they must exist");
            }
        }
    }

    private FileNode find(String path, boolean folder) {
        return card.find(path).filter(node -> node.isFolder() == folder).orElseThrow(() -> new Refusal(NOT_FOUND));
    }

    private FileNode create(String path, boolean folder) {
        Refusal.unless(card.find(path).isEmpty(), EXISTS);
        return card.create(path, folder).orElseThrow(() -> new Refusal(NOT_FOUND));
    }

    /** The commands delete a file, an empty folder, or a folder with all in it. */
    private void delete(String path, int command) {
        FileNode node = find(path, command != 0x804);
        Refusal.unless(command != 0x806 || card.list(node).isEmpty(), NOT_EMPTY);
        Refusal.unless(card.delete(path), BAD_PATH);
    }

    private void rename(String from, String to) {
        Refusal.unless(card.find(to).isEmpty(), EXISTS);
        Refusal.unless(card.rename(from, to), NOT_FOUND);
    }

    /** An archive's handle is its kind. */
    private int archive(int kind) {
        if (kind != SD_CARD) {
            host.notModelled("archive " + Names.shortHex(kind) + ", which is not found");
            throw new Refusal(NOT_FOUND);
        }
        return kind;
    }

    /** A path's size follows its type. */
    private String path(Request request, int archive, int typeWord, int pointerWord) {
        archive(archive);
        int type = request.word(typeWord);
        int size = request.word(typeWord + 1);
        Refusal.unless((type == ASCII || type == UTF_16) && size <= MAX_PATH_BYTES, BAD_PATH);
        return Text.untilZero(new String(request.read(pointerWord, size), type == ASCII ? UTF_8 : UTF_16LE));
    }
}
