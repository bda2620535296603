package io.harqline.importers.internal.qualcomm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.importers.internal.rrc.RrcNode;
import io.harqline.replay.InputException;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Decodes with Wireshark's tshark, in one process for the whole log. A thread writes the messages to its input, so they
 * are never in a file that has a name.
 */
final class Tshark implements RrcDecoder {
    private static final int EXPORTED_PDU = 252;
    private static final int DISSECTOR_TAG = 12;

    private final Process process;
    private final Thread feeder;
    private @Nullable Pdml output;

    /** @throws InputException if there is no tshark */
    Tshark(String logName, ItemFile.Reader items) {
        ProcessBuilder builder = new ProcessBuilder(
                        "tshark", "-n", "-r", "-", "-T", "pdml", "--disable-protocol", "nas-eps")
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // A folder that does not exist, so that the user's preferences change nothing.
        builder.environment()
                .put(
                        "WIRESHARK_CONFIG_DIR",
                        Path.of(System.getProperty("java.io.tmpdir"), "harqline-" + UUID.randomUUID())
                                .toString());
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new InputException(
                    logName
                            + ": its RRC messages need Wireshark's tshark, which is not on the PATH. Install it (apt-get install tshark, dnf install wireshark-cli or brew install wireshark), or give the configuration with --config FILE");
        }
        feeder = new Thread(() -> feed(items), "harqline-tshark");
        feeder.setDaemon(true);
        feeder.start();
    }

    /** Writes a pcap file of exported PDUs. */
    private void feed(ItemFile.Reader items) {
        RrcParts parts = new RrcParts();
        try (DataOutputStream out = new DataOutputStream(process.getOutputStream())) {
            for (int word : new int[] {0xA1B2C3D4, 0x0002_0004, 0, 0, Item.LONGEST, EXPORTED_PDU}) {
                out.writeInt(word);
            }
            for (Item item = items.next(); item != null; item = items.next()) {
                ModemRecord.Rrc part = RrcPacket.in(item);
                byte[] message = part == null ? null : parts.add(part);
                if (part != null && message != null) {
                    write(out, part.channel(), message);
                }
            }
        } catch (IOException e) {
            // The reader of its output finds that it has stopped, and says so.
            process.destroy();
        }
    }

    private static void write(DataOutputStream out, ModemRecord.Channel channel, byte[] message) throws IOException {
        byte[] name = Arrays.copyOf(channel.dissector.getBytes(UTF_8), (channel.dissector.length() + 3) & ~3);
        int length = 4 + name.length + 4 + message.length;
        out.writeLong(0);
        out.writeInt(length);
        out.writeInt(length);
        out.writeShort(DISSECTOR_TAG);
        out.writeShort(name.length);
        out.write(name);
        out.writeInt(0);
        out.write(message);
    }

    @Override
    public RrcNode next() throws IOException {
        try {
            output = output == null ? new Pdml(process.getInputStream()) : output;
            return output.nextPacket();
        } catch (XMLStreamException e) {
            throw new IOException(
                    "tshark stopped before it had decoded all RRC messages; check that tshark --version runs, or give --config FILE");
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
