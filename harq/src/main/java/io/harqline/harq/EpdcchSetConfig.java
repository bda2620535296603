package io.harqline.harq;

/**
 * One EPDCCH-SetConfig-r11 of the primary cell. Its values are checked when a {@link UeConfig} is built.
 *
 * @param numberPrbPairs 2, 4 or 8
 * @param pucchResourceStartOffset 0..2047
 */
public record EpdcchSetConfig(TransmissionType transmissionType, int numberPrbPairs, int pucchResourceStartOffset) {
    /** How a set's ECCEs are spread over its PRB pairs (TS 36.211 6.8A.1). */
    public enum TransmissionType {
        /** Each ECCE lies in one pair. */
        LOCALISED,
        /** Each ECCE is spread over the pairs. */
        DISTRIBUTED
    }
}
