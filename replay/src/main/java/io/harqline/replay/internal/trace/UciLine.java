package io.harqline.replay.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.harqline.harq.Decision;
import io.harqline.pucch.PucchCoder;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import io.harqline.pucch.internal.Bits;
import io.harqline.replay.internal.io.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of a {@code uci} line, or those of them that an {@code expect} line has. */
public final class UciLine {
    /** The longest bit string: the coded bits of format 3. */
    public static final int MOST_BITS = 48;

    /** The channel of a line. */
    public enum Channel {
        NONE,
        PUCCH,
        PUSCH
    }

    private static final Field[] IN_ORDER = LineType.EXPECT.ownFields().toArray(Field[]::new);
    private static final int[] POSITIONS =
            Arrays.stream(Field.values()).mapToInt(List.of(IN_ORDER)::indexOf).toArray();

    /** A bit string is held with a 1 above its last bit, so that its length is part of its value. */
    private final long[] values = new long[IN_ORDER.length];

    private long present;

    public UciLine() {}

    public UciLine clear() {
        present = 0;
        return this;
    }

    public UciLine copy() {
        UciLine copy = new UciLine();
        System.arraycopy(values, 0, copy.values, 0, values.length);
        copy.present = present;
        return copy;
    }

    /** Sets every field that applies to a channel's UCI. */
    public UciLine describe(Uci uci, boolean coded) {
        clear();
        if (!uci.isSent()) {
            return channel(Channel.NONE);
        }
        ack(uci.ack(), uci.ackLength()).csi(uci.csi(), uci.csiLength());
        if (!uci.isPucch()) {
            channel(Channel.PUSCH).cell(uci.cell());
            return uci.nBundled() == 0 ? this : put(Field.N_BUNDLED, uci.nBundled());
        }
        channel(Channel.PUCCH).format(uci.format()).resource(uci.resource()).sr(uci.sr());
        if (uci.resourceP1() != Uci.NO_RESOURCE) {
            put(Field.RESOURCE_P1, uci.resourceP1());
        }
        int codedLength = coded ? PucchCoder.codedLength(uci.format()) : 0;
        return codedLength == 0 ? this : putBits(Field.CODED, PucchCoder.encode(uci), codedLength);
    }

    public UciLine channel(Channel channel) {
        return put(Field.CHANNEL, channel.ordinal());
    }

    public UciLine format(PucchFormat format) {
        return put(Field.FORMAT, format.ordinal());
    }

    public UciLine resource(int resource) {
        return put(Field.RESOURCE, resource);
    }

    public UciLine cell(int cell) {
        return put(Field.CELL, cell);
    }

    public UciLine sr(boolean positive) {
        return put(Field.SR, positive ? 1 : 0);
    }

    public UciLine ack(int bits, int length) {
        return putBits(Field.ACK, bits, length);
    }

    public UciLine csi(int bits, int length) {
        return putBits(Field.CSI, bits, length);
    }

    public UciLine put(Field field, long value) {
        present |= field.bit();
        values[POSITIONS[field.ordinal()]] = value;
        return this;
    }

    public UciLine putBits(Field field, long bits, int length) {
        return put(field, bits | 1L << length);
    }

    public boolean has(Field field) {
        return (present & field.bit()) != 0;
    }

    /** Returns a field that is present as a number: an ordinal, or 1 for true. */
    public int number(Field field) {
        return (int) values[POSITIONS[field.ordinal()]];
    }

    /** Returns the length of a bit string, or 0 if the field is absent. */
    public int length(Field field) {
        return has(field) ? Long.SIZE - 1 - Long.numberOfLeadingZeros(values[POSITIONS[field.ordinal()]]) : 0;
    }

    public boolean isOn(Channel channel) {
        return has(Field.CHANNEL) && values[0] == channel.ordinal();
    }

    /** Returns whether a decision gives this expectation. With no channel named, either channel may. */
    public boolean isMetBy(Decision decision, UciLine scratch) {
        if (isOn(Channel.NONE)) {
            return !decision.pucch().isSent() && !decision.pusch().isSent();
        }
        return isMetBy(decision.pucch(), scratch) || isMetBy(decision.pusch(), scratch);
    }

    private boolean isMetBy(Uci uci, UciLine scratch) {
        return uci.isSent() && firstMismatch(uci, scratch) == null;
    }

    /** Returns the first field, in the order of a line, that a channel's UCI does not meet; or null. */
    public @Nullable Field firstMismatch(Uci uci, UciLine scratch) {
        UciLine actual = scratch.describe(uci, has(Field.CODED));
        if (uci.isPucch() && uci.format() == PucchFormat.F2A && isFormat2bOf(uci.ack())) {
            actual.format(PucchFormat.F2B).ack(3 * uci.ack(), 2);
        }
        for (int i = 0; i < values.length; i++) {
            if (has(IN_ORDER[i]) && (!actual.has(IN_ORDER[i]) || actual.values[i] != values[i])) {
                return IN_ORDER[i];
            }
        }
        return null;
    }

    /** Format 2b with one bit twice is the same symbol as format 2a with that bit (TS 36.211 Table 5.4.2-1). */
    private boolean isFormat2bOf(int bit) {
        return has(Field.FORMAT)
                && number(Field.FORMAT) == PucchFormat.F2B.ordinal()
                && length(Field.ACK) == 2
                && (number(Field.ACK) & 3) == 3 * bit;
    }

    /** Writes the fields into an open object. {@code text} is room for a bit string. */
    void writeFields(JsonGenerator json, char[] text) throws IOException {
        for (int i = 0; i < values.length; i++) {
            Field field = IN_ORDER[i];
            if (!has(field)) {
                continue;
            }
            json.writeFieldName(field.word);
            switch (field) {
                case CHANNEL -> json.writeString(Words.CHANNEL.names().get((int) values[i]));
                case FORMAT -> json.writeString(Words.FORMAT.names().get((int) values[i]));
                case SR -> json.writeBoolean(values[i] != 0);
                case ACK, CSI, CODED -> {
                    int length = length(field);
                    json.writeString(Bits.fill(text, values[i], length), 0, length);
                }
                default -> json.writeNumber(values[i]);
            }
        }
    }

    /** Returns what a decision sends, in the form of {@link #toString}. */
    public static String text(Decision decision, boolean coded) {
        String pucch = new UciLine().describe(decision.pucch(), coded).toString();
        String pusch = new UciLine().describe(decision.pusch(), coded).toString();
        return !decision.pusch().isSent() ? pucch : decision.pucch().isSent() ? pucch + " and " + pusch : pusch;
    }

    public boolean hasCodedBits() {
        return has(Field.CODED);
    }

    /** Returns the fields as a JSON object. */
    @Override
    public String toString() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonGenerator json = Json.generator(out)) {
            json.writeStartObject();
            writeFields(json, new char[MOST_BITS]);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }
}
