package io.harqline.harq.internal.reasons;

/** A HARQ-ACK response. */
public enum Response {
    ACK,
    NACK,
    DTX
}
