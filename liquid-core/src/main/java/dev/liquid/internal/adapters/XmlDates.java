package dev.liquid.internal.adapters;

import dev.liquid.internal.text.Fault;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Objects;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.XMLGregorianCalendar;

/** The dates of JAXB and SOAP. Only this class needs the module java.xml. */
final class XmlDates {
    private static final int NANO_DIGITS = 9;

    private XmlDates() {}

    static Conversion conversion() {
        return Conversion.to(ValueKind.DATE, (raw, values) -> {
            try {
                return adapt((XMLGregorianCalendar) raw);
            } catch (RuntimeException e) {
                throw Fault.thrownBy("Reading the XMLGregorianCalendar", e);
            }
        });
    }

    /** A day stays that day, whatever its offset. */
    private static Object adapt(XMLGregorianCalendar xml) {
        return switch (xml.getXMLSchemaType().getLocalPart()) {
            case "dateTime" ->
                hasOffset(xml)
                        ? date(xml).atTime(time(xml)).atOffset(offset(xml))
                        : date(xml).atTime(time(xml));
            case "time" -> hasOffset(xml) ? time(xml).atOffset(offset(xml)) : time(xml);
            case "date" -> date(xml);
            case "gYearMonth" -> YearMonth.of(xml.getYear(), xml.getMonth());
            case "gYear" -> Year.of(xml.getYear());
            case "gMonthDay" -> MonthDay.of(xml.getMonth(), xml.getDay());
            default -> xml.toXMLFormat();
        };
    }

    private static LocalDate date(XMLGregorianCalendar xml) {
        return LocalDate.of(xml.getYear(), xml.getMonth(), xml.getDay());
    }

    /** XML allows a leap second, and java.time does not. */
    private static LocalTime time(XMLGregorianCalendar xml) {
        BigDecimal fraction = Objects.requireNonNullElse(xml.getFractionalSecond(), BigDecimal.ZERO);
        return LocalTime.of(
                xml.getHour(),
                xml.getMinute(),
                Math.min(xml.getSecond(), LocalTime.MAX.getSecond()),
                fraction.movePointRight(NANO_DIGITS).intValue());
    }

    private static boolean hasOffset(XMLGregorianCalendar xml) {
        return xml.getTimezone() != DatatypeConstants.FIELD_UNDEFINED;
    }

    private static ZoneOffset offset(XMLGregorianCalendar xml) {
        return ZoneOffset.ofTotalSeconds(xml.getTimezone() * 60);
    }
}
