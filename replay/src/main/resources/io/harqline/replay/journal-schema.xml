<?xml version="1.0" encoding="UTF-8"?>
<!-- The journal's records. docs/journal-format.md explains them. A released field never moves or changes its meaning. -->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="io.harqline.replay.internal.sbe" id="36213"
                   version="2" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint16"/>
    </composite>
    <composite name="json" description="A config line of a trace">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0"/>
    </composite>
    <composite name="words">
            <type name="length" primitiveType="uint16"/>
            <type name="varData" primitiveType="uint8" length="0"/>
        </composite>
        <composite name="channelBits" description="First bit lowest">
      <type name="ack" primitiveType="int32"/>
      <type name="ackLength" primitiveType="uint8"/>
      <type name="csi" primitiveType="uint16"/>
      <type name="csiLength" primitiveType="uint8"/>
    </composite>
    <type name="lossState" primitiveType="int64" length="12"/>
  </types>

  <sbe:message name="Block" id="1" description="Starts each Chronicle document">
    <field name="magic" id="1" type="int64"/>
    <field name="checksum" id="2" type="int32" description="CRC-32C of the document without this field"/>
    <field name="length" id="3" type="int32" description="Of the whole document, in bytes"/>
    <field name="run" id="4" type="int64" description="Random, and the same throughout a journal"/>
    <field name="sequence" id="5" type="int64" description="Counts blocks from 0, across files"/>
    <field name="file" id="6" type="int32" description="Counts files from 0"/>
    <field name="flags" id="7" type="int32" description="1 checkpoint, 2 last of a file, 4 last of the run, 8 tti wraps, 16 follows a failed write"/>
    <field name="decidedBefore" id="8" type="int64" description="The highest subframe decided in earlier blocks, or -1"/>
    <field name="lowestOfLastFile" id="9" type="int64" sinceVersion="2" description="The lowest subframe decided in the file before, or -1"/>
  </sbe:message>

  <sbe:message name="Events" id="2" description="Of version 1, and only read">
    <field name="ue" id="1" type="int32"/>
    <field name="tti" id="2" type="int64"/>
    <group name="entries" id="3">
      <field name="ttiOffset" id="4" type="int8"/>
      <field name="packed" id="5" type="int32" description="Type, cell, payload, and in bit 31 whether it was refused"/>
    </group>
  </sbe:message>

  <sbe:message name="Config" id="3">
    <field name="ue" id="1" type="int32"/>
    <field name="tti" id="2" type="int64"/>
    <data name="config" id="3" type="json"/>
  </sbe:message>

  <sbe:message name="Decision" id="4" description="Of version 1, and only read">
    <field name="ue" id="1" type="int32"/>
    <field name="tti" id="2" type="int64"/>
    <field name="latencyNanos" id="3" type="int32" description="-1 without a budget"/>
    <field name="rule" id="4" type="uint8" description="Position in the enum Rule"/>
    <field name="flags" id="5" type="uint16" description="A bit for each position in the enum Flag"/>
    <field name="nHarq" id="6" type="uint8"/>
    <field name="pucchFormat" id="7" type="int8" description="0..6 for 1, 1a, 1b, 2, 2a, 2b, 3; -1 for no PUCCH"/>
    <field name="resource" id="8" type="int16"/>
    <field name="resourceP1" id="9" type="int16" description="-1 for one antenna port"/>
    <field name="sr" id="10" type="uint8" description="1 positive, 2 format 3 has an SR bit"/>
    <field name="pucch" id="11" type="channelBits"/>
    <field name="puschCell" id="12" type="int8" description="-1 for nothing on PUSCH"/>
    <field name="nBundled" id="13" type="uint8"/>
    <field name="pusch" id="14" type="channelBits"/>
  </sbe:message>

  <sbe:message name="Version1Snapshot" id="5" description="Only read">
    <field name="ue" id="1" type="int32"/>
    <field name="firstTti" id="2" type="int64"/>
    <field name="complete" id="3" type="int64"/>
    <field name="spsIndex" id="4" type="int8" description="-1 before any activation"/>
    <field name="repetition" id="5" type="uint16" description="Four bits each: repeats left, bits, length, SPS index + 1"/>
    <field name="losses" id="6" type="lossState" description="From, through and last loss, for events, far events, configurations and SPS"/>
    <data name="config" id="7" type="json"/>
  </sbe:message>

  <sbe:message name="SnapshotEnd" id="6">
    <field name="ue" id="1" type="int32"/>
  </sbe:message>

  <sbe:message name="Removed" id="7">
    <field name="ue" id="1" type="int32"/>
  </sbe:message>

  <sbe:message name="Gap" id="8">
    <field name="records" id="1" type="int64"/>
  </sbe:message>

  <sbe:message name="Time" id="9">
    <field name="epochMillis" id="1" type="int64"/>
  </sbe:message>
<sbe:message name="Snapshot" id="10" sinceVersion="2">
    <field name="ue" id="1" type="int32"/>
    <field name="firstTti" id="2" type="int64"/>
    <field name="complete" id="3" type="int64"/>
    <field name="spsIndex" id="4" type="int8" description="-1 while SPS is not active"/>
    <field name="spsSince" id="5" type="int64" description="The subframe of the event that set that index"/>
    <field name="pendingSps" id="6" type="uint16" description="Bit i: an SPS result may still come for subframe complete - i"/>
    <field name="repetition" id="7" type="uint16" description="Four bits each: repeats left, bits, length, SPS index + 1"/>
    <group name="losses" id="8">
      <field name="kind" id="9" type="uint8" description="0 events, 1 configurations, 2 the state of SPS, 3 the same but known again"/>
      <field name="first" id="10" type="int64"/>
      <field name="last" id="11" type="int64"/>
    </group>
    <data name="config" id="12" type="json"/>
  </sbe:message>

    <sbe:message name="Packed" id="11" sinceVersion="2" description="Events and decisions as the stage packed them">
        <data name="words" id="1" type="words"/>
    </sbe:message>
</sbe:messageSchema>
