package io.harqline.harq.internal.reasons;

import java.util.List;

/**
 * The row of a channel selection table that the responses matched.
 *
 * @param responses HARQ-ACK(0) and on
 * @param resourceIndex the j of n(1)PUCCH,j; negative if the row means no transmission
 * @param bits b(0)b(1)
 * @param puschBits o(0) to o(3), in the tables that have them
 */
public record TableRow(
        String table,
        int number,
        String pattern,
        List<Response> responses,
        int resourceIndex,
        String bits,
        String puschBits) {}
