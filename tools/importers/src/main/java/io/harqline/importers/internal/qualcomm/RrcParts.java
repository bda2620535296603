package io.harqline.importers.internal.qualcomm;

import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Joins the parts of RRC messages. */
final class RrcParts {
    /** A PDCP SDU has at most 9,000 bytes. */
    private static final int LONGEST = 1 << 15;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private boolean open;

    /** Returns the whole message if this part ends one; else null. */
    byte @Nullable [] add(ModemRecord.Rrc part) {
        if (part.isFirst() && part.isLast()) {
            return part.bytes().length == 0 || part.bytes().length > LONGEST ? null : part.bytes();
        }
        if (part.isFirst()) {
            bytes.reset();
        }
        open = (open || part.isFirst()) && bytes.size() + part.bytes().length <= LONGEST;
        if (open) {
            bytes.writeBytes(part.bytes());
        }
        boolean whole = open && part.isLast() && bytes.size() > 0;
        open &= !part.isLast();
        return whole ? bytes.toByteArray() : null;
    }
}
