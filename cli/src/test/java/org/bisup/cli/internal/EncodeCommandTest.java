package org.bisup.cli.internal;

import static org.bisup.cli.internal.DecodeCommandTest.ANM;
import static org.bisup.cli.internal.DecodeCommandTest.ANM_JSON;
import static org.bisup.cli.internal.DecodeCommandTest.assertHas;
import static org.bisup.cli.internal.Outcome.bisup;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncodeCommandTest {
    @TempDir
    private Path folder;

    @Test
    void readsLinesArraysAndPrettyJson() throws IOException {
        assertEquals(new Outcome(0, ANM + "\n", ""), encode(ANM_JSON));
        String pretty = ANM_JSON.replace(",", ",\r\n  ");
        assertEquals(
                (ANM + "\n").repeat(3),
                encode("[" + pretty + "," + pretty + "]\n" + ANM_JSON).out());
        Path windows = Files.writeString(folder.resolve("utf16"), "\uFEFF" + pretty, StandardCharsets.UTF_16LE);
        assertEquals(ANM + "\n", bisup("encode", windows).out());
    }

    @Test
    void worksOutCodesLengthsAndTheOddIndicator() throws IOException {
        assertEquals(
                "01000a80040006008084102103\n",
                parameter("'name':'called-party-number','digits':'123'").out());
        assertEquals(
                "010008801200040080" + "8091\n",
                parameter("'code':'0x12','cause':'user busy'").out());
        assertEquals(
                "01000780f000034083aa\n", parameter("'code':240,'octets':'AA'").out());
        assertEquals(
                "010006803d00029005\n",
                parameter("'name':'hop-counter','compatibility':'90','hops':5").out());
        assertEquals(
                "896640190009000180\n",
                encode("{'mtp3':{'network-indicator':2,'opc':101,'dpc':102},'code':9}")
                        .out());
    }

    @Test
    void theOptionSelectsTheCodeOf1998() throws IOException {
        String json = "{'message':'IAM','parameters':[{'name':'calling-soft-pvc-endpoint','vpci':20}]}";
        assertEquals("01000a80980006028280010014\n", encode(json).out());
        assertEquals(
                "01000a80790006028280010014\n",
                bisup("encode", "--code-1998", file(json)).out());
    }

    @Test
    void aLongMessageCrossesCellsAndComesBack() throws IOException {
        String layers = "{'cell':{'vci':5},'aal5':{},'sscop':{'type':'SD','n-s':1},'mtp3':{},";
        String cells = encode(layers + "'code':9,'parameters':[{'code':240,'octets':'" + "ab".repeat(40) + "'}]}")
                .out();
        assertEquals("00000050e2", cells.substring(0, 10));
        assertEquals("00000052ec", cells.substring(106, 116));
        Outcome decoded =
                bisup("decode", "--json", "--as", "cells", cells.substring(0, 106) + "\n" + cells.substring(106));
        assertEquals("", decoded.err());
        assertEquals(cells, encode(decoded.out()).out());
    }

    @Test
    void aMistakeNamesItsLineItsKeyAndWhatIsAllowed() throws IOException {
        Outcome outcome = encode(ANM_JSON.replace("\"vci\":200", "\n\"vci\":70000") + "\n" + ANM_JSON);
        assertEquals(1, outcome.status());
        assertEquals(ANM + "\n", outcome.out());
        assertHas(outcome.err(), "line 2: parameters[1].vci: expected a number from 0 to 65535, but found 70000");

        assertHas(encode(ANM_JSON.replace("assigned", "given")).err(), "one of \"any\", \"required\", \"assigned\"");
        assertHas(encode(ANM_JSON.replace("vpci", "vpi")).err(), "[1].vpi: no such key", "selection, vpci, vci");
        assertHas(encode(ANM_JSON.replace("ANM", "REL")).err(), "code: expected 12, the code of REL, or no code");
        assertHas(parameter("'name':'called-number'").err(), "such as ", "called-party-number");
        assertHas(parameter("'name':'called-party-number','digits':'12x'").err(), "digits 0 to 9 and A to F");
        assertHas(parameter("'name':'hop-counter','hops':-1").err(), "from 0 to 31, but found -1");
        assertHas(parameter("'name':'hop-counter','hops':1,'octets':'02'").err(), "either fields or");
        assertHas(
                parameter("'name':'cause-indicators','cause':17,'timer':'301'").err(), "timer: it has no place");
        assertHas(parameter("'code':240,'octets':'" + "00".repeat(65535) + "'").err(), "limit of 65,535 octets");
    }

    @Test
    void brokenJsonIsPlaced() throws IOException {
        assertHas(encode("{'message':'ANM',\n'code' 9}").err(), "line 2, column", "bad JSON");
        assertHas(encode("{'message':'ANM','message':'REL'}").err(), "Duplicate field 'message'");
        assertHas(encode("{'message':'ANM'").err(), "bad JSON");
        assertHas(encode("[".repeat(5000)).err(), "nesting depth");
        assertHas(encode("7").err(), "line 1: expected an object");
        assertHas(encode("").err(), "no message was found");
    }

    private Outcome parameter(String members) throws IOException {
        return encode("{'message':'IAM','parameters':[{" + members + "}]}");
    }

    private Outcome encode(String json) throws IOException {
        return bisup("encode", file(json));
    }

    private Path file(String json) throws IOException {
        return Files.writeString(folder.resolve("in.json"), json.replace('\'', '"'));
    }
}
