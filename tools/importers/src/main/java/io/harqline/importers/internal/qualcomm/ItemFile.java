package io.harqline.importers.internal.qualcomm;

import io.harqline.replay.internal.io.Spool;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The items that an import reads, kept in a temporary file so that it can go over them more than once. */
final class ItemFile implements AutoCloseable {
    private final Spool spool = new Spool();
    private final DataOutputStream out = new DataOutputStream(spool.writer());
    private long size;

    void add(Item item) throws IOException {
        byte[] body = item.body();
        out.writeInt(item.code());
        out.writeInt(item.sim());
        out.writeLong(item.millis());
        out.writeInt(body == null ? -1 : body.length);
        if (body != null) {
            out.write(body);
        }
        size++;
    }

    void finish() throws IOException {
        out.flush();
    }

    long size() {
        return size;
    }

    /** Starts a pass over the items of one SIM. Passes are independent, also on different threads. */
    Reader read(int sim) {
        return new Reader(sim);
    }

    final class Reader {
        private final DataInputStream in = new DataInputStream(spool.reader(false));
        private final int sim;
        private long index = -1;

        private Reader(int sim) {
            this.sim = sim;
        }

        /** Returns null at the end. */
        @Nullable
        Item next() throws IOException {
            while (++index < size) {
                int code = in.readInt();
                int itsSim = in.readInt();
                long millis = in.readLong();
                int length = in.readInt();
                byte[] body = length < 0 ? null : in.readNBytes(length);
                if (itsSim == sim) {
                    return new Item(code, sim, millis, body);
                }
            }
            return null;
        }

        long index() {
            return index;
        }
    }

    @Override
    public void close() {
        spool.close();
    }
}
