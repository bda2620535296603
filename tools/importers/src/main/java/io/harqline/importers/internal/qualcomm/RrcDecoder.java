package io.harqline.importers.internal.qualcomm;

import io.harqline.importers.internal.rrc.RrcNode;
import java.io.IOException;

/** Decodes a log's RRC messages, in their order. */
interface RrcDecoder extends AutoCloseable {
    /** Returns the next message; one that is malformed is absent. */
    RrcNode next() throws IOException;

    @Override
    void close();
}
