package org.bisup.cli.internal.simulate;

import org.bisup.codec.bisup.ConnectionElement;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.PartyNumber;
import org.bisup.codec.mtp3.Mtp3Header;

/** Recognises a message of the calls that a {@link Violation} is about. */
@FunctionalInterface
interface Clue {
    Clue ANY = (label, message) -> true;

    boolean fits(Mtp3Header label, Message message);

    default Clue or(Clue other) {
        return (label, message) -> fits(label, message) || other.fits(label, message);
    }

    static Clue at(Site site) {
        return (label, message) -> label.opc() == site.spec.pointCode() || label.dpc() == site.spec.pointCode();
    }

    /** The calls that were given this channel between two nodes; with a VCI of 0, any part of the path. */
    static Clue on(int pointCode, int otherPointCode, int vpci, int vci) {
        return (label, message) -> {
            ConnectionElement element = new ConnectionElement();
            return Math.min(label.opc(), label.dpc()) == Math.min(pointCode, otherPointCode)
                    && Math.max(label.opc(), label.dpc()) == Math.max(pointCode, otherPointCode)
                    && message.read(element)
                    && element.vpci() == vpci
                    && (vci == 0 || element.vci() == vci);
        };
    }

    /** Returns a number's digits, or nothing. */
    static String digits(Message message, Parameter parameter) {
        PartyNumber number = new PartyNumber(parameter);
        return message.read(number) ? number.appendDigits(new StringBuilder()).toString() : "";
    }
}
