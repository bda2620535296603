package io.harqline.replay.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.harqline.harq.Decision;
import io.harqline.harq.internal.event.DecisionValue;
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
        PUSCH,
        /** An SRS, with no control information beside it. */
        SRS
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

    /** Returns whether a decision's one line is that of its SRS. */
    public static boolean isSrsAlone(Decision decision) {
        return decision.sendsSrs()
                && !decision.pucch().isSent()
                && !decision.pusch().isSent();
    }

    /** Sets every field that applies to one of a decision's two channels. */
    public UciLine describe(Decision decision, Uci uci, boolean coded) {
        if (isSrsAlone(decision)) {
            return clear().channel(Channel.SRS);
        }
        describe(uci, coded);
        if (uci.isSent() && DecisionValue.hasSrsConfig(decision)) {
            putFlag(Field.SRS, decision.sendsSrs());
            if (uci.isPucch()) {
                putFlag(Field.SHORTENED, uci.isShortened());
            }
        }
        return uci.isPucch() && !Double.isNaN(decision.pucchPower())
                ? put(Field.POWER, Math.round(10 * decision.pucchPower()))
                : this;
    }

    /** Sets the fields that follow from a channel's UCI alone. */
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
        return putFlag(Field.SR, positive);
    }

    public UciLine putFlag(Field field, boolean value) {
        return put(field, value ? 1 : 0);
    }

    public UciLine remove(Field field) {
        present &= ~field.bit();
        return this;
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

    /** Returns a field that is present as a number: an ordinal, 1 for true, or the power in tenths. */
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
            return !decision.pucch().isSent() && !decision.pusch().isSent() && !decision.sendsSrs();
        }
        return isMetBy(decision, decision.pucch(), scratch) || isMetBy(decision, decision.pusch(), scratch);
    }

    private boolean isMetBy(Decision decision, Uci uci, UciLine scratch) {
        return (uci.isSent() || isSrsAlone(decision)) && firstMismatch(decision, uci, scratch) == null;
    }

    /** Returns the first field, in the order of a line, that one of a decision's channels does not meet; or null. */
    public @Nullable Field firstMismatch(Decision decision, Uci uci, UciLine scratch) {
        UciLine actual = scratch.describe(decision, uci, has(Field.CODED));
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
                case SR, SHORTENED, SRS -> json.writeBoolean(values[i] != 0);
                case POWER -> writeTenths(json, values[i], text);
                case ACK, CSI, CODED -> {
                    int length = length(field);
                    json.writeString(Bits.fill(text, values[i], length), 0, length);
                }
                default -> json.writeNumber(values[i]);
            }
        }
    }

    private static void writeTenths(JsonGenerator json, long tenths, char[] text) throws IOException {
        int at = text.length;
        long rest = Math.abs(tenths);
        text[--at] = (char) ('0' + rest % 10);
        text[--at] = '.';
        do {
            rest /= 10;
            text[--at] = (char) ('0' + rest % 10);
        } while (rest >= 10);
        if (tenths < 0) {
            text[--at] = '-';
        }
        json.writeNumber(text, at, text.length - at);
    }

    /** Returns what a decision sends, in the form of {@link #toString}. */
    public static String text(Decision decision, boolean coded) {
        String pucch = new UciLine().describe(decision, decision.pucch(), coded).toString();
        String pusch = new UciLine().describe(decision, decision.pusch(), coded).toString();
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
