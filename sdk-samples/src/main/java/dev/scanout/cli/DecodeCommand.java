package dev.scanout.cli;

import dev.scanout.bus.FormatException;
import dev.scanout.cli.replay.ListingBus;
import dev.scanout.cli.replay.Replay;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Probes;
import dev.scanout.internal.Gzip;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.trace.ReplayListener;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import lombok.Value;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decode",
        description = {
            "Lists a trace or a raw dump, with the names of its registers and fields.",
            "A dump that is cut off is listed up to the cut, and a trace that hangs up to the hang; then comes the"
                    + " cause, and the exit status is 1."
        })
final class DecodeCommand extends Subcommand {
    private static final int MAX_BYTES = 64 << 20;

    @Parameters(paramLabel = "FILE", description = "A trace or a dump. A dump named *.gz is unpacked.")
    private Path file = Path.of("");

    @Option(
            names = "--as",
            paramLabel = "KIND",
            converter = DumpKind.Converter.class,
            description = "What the file is, if neither its extension nor its content tells: trace, ta (Dreamcast Tile"
                    + " Accelerator stream), cmdlist (3DS command list), gx (3DS GX commands), shbin (3DS shaders), dma"
                    + " (Permedia 2 DMA buffer) or methods (NV1 display list).")
    private @Nullable DumpKind kind;

    /** As much of a file as could be read, and why not the rest. */
    @Value
    private static class Content {
        byte[] bytes;

        @Nullable
        IOException damage;
    }

    @Override
    public Integer call() throws IOException {
        Content content = read();
        DumpKind actual = kind != null ? kind : detect(content);
        if (actual == DumpKind.TRACE) {
            listTrace();
        } else {
            listDump(actual, content);
        }
        return ExitCode.OK;
    }

    private Content read() throws IOException {
        byte[] stored = SafeFiles.read(file, MAX_BYTES);
        if (!Gzip.isNamed(file)) {
            return new Content(stored, null);
        }
        ByteArrayOutputStream unpacked = new ByteArrayOutputStream();
        try (InputStream in = Gzip.open(stored)) {
            byte[] chunk = new byte[1 << 16];
            for (int read = 0; read >= 0 && unpacked.size() <= MAX_BYTES; read = in.read(chunk)) {
                unpacked.write(chunk, 0, read);
            }
        } catch (IOException e) {
            return new Content(unpacked.toByteArray(), SafeFiles.failure(file, Gzip.reason(e)));
        }
        if (unpacked.size() > MAX_BYTES) {
            throw SafeFiles.failure(file, "it unpacks to more than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
        return new Content(unpacked.toByteArray(), null);
    }

    private DumpKind detect(Content content) throws IOException {
        DumpKind found = DumpKind.detect(file, content.bytes()).orElse(null);
        if (found != null) {
            return found;
        }
        if (content.damage() != null) {
            throw content.damage();
        }
        throw usage("cannot tell what " + file + " holds; give --as and one of " + DumpKind.names());
    }

    private void listDump(DumpKind dumpKind, Content content) throws IOException {
        TextListing listing = new TextListing(out());
        IOException failure = content.damage();
        try {
            dumpKind.decoder().decode(content.bytes(), listing::command);
        } catch (FormatException e) {
            failure = failure != null ? failure : SafeFiles.failure(file, String.valueOf(e.getMessage()));
        }
        listing.flush();
        if (failure != null) {
            throw failure;
        }
    }

    private void listTrace() throws IOException {
        if (Gzip.isNamed(file)) {
            throw SafeFiles.failure(file, "is a packed trace; unpack it beside its data files");
        }
        Replay replay = Replay.of(file);
        TextListing listing = new TextListing(out());
        ListingBus bus = new ListingBus(replay, listing);
        Probes.attach(replay.device(), new Probe() {
            @Override
            public void command(Origin origin, DecodedCommand command) {
                bus.command(origin, command);
            }
        });
        try {
            replay.run(bus, new ReplayListener() {});
        } finally {
            listing.flush();
            printHazards(err(), file.toString(), replay.device());
        }
    }
}
