package dev.liquid.libraries;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static dev.liquid.api.Examples.render;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.liquid.Template;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.options.Limits;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeFactory;
import org.bson.BsonDocument;
import org.bson.Document;
import org.bson.types.Decimal128;
import org.bson.types.ObjectId;
import org.joda.time.DateTime;
import org.joda.time.DateTimeZone;
import org.joda.time.chrono.BuddhistChronology;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The numbers, ids and dates of Mongo, Gson, Joda-Time and JAXB. */
class LibraryScalarsTest {
    private static final String ID = "65f0a1b2c3d4e5f601234567";

    private static Map<String, Object> mongo() {
        Document document = new Document("_id", new ObjectId(ID)).append("price", Decimal128.parse("19.90"));
        return model(
                "d",
                document,
                "ds",
                List.of(document, document),
                "whole",
                Decimal128.parse("5"),
                "nan",
                Decimal128.NaN,
                "zero",
                Decimal128.NEGATIVE_ZERO,
                "lazy",
                JsonParser.parseString("19.90").getAsNumber(),
                "by_id",
                Map.of(new ObjectId(ID), "found"));
    }

    @TestFactory
    Stream<DynamicTest> numbersAndIdsArePlainValuesUnderEitherExposure() {
        return Stream.of(engine(), engine().untrusted())
                .flatMap(engine -> outputs(engine, LibraryScalarsTest::mongo, """
                {{ d.price | times: 3 }} {{ lazy | times: 3 }} {{ ds | sum: 'price' }} {{ whole | divided_by: 2 }} {{ nan | json }} {{ zero }} => 59.70 59.70 39.80 2.5 null 0
                {% if d.price > 19 and d.price == lazy and d._id == 'ID' %}yes{% endif %} {{ ds | where: '_id', 'ID' | size }} {{ by_id[d._id] }} => yes 2 found
                {{ d | json }} => {"_id":"ID","price":19.90}
                """.replace("ID", ID)));
    }

    @TestFactory
    Stream<DynamicTest> aBsonTreeHasPlainValues() {
        Map<String, Object> model = Map.of("b", BsonDocument.parse("""
                {off: false, none: null, name: "Ann", counts: [2, NumberLong(1), 0.5], price: NumberDecimal("19.90"),
                 id: ObjectId("%s"), at: ISODate("2024-03-01T12:00:00Z")}""".formatted(ID)));
        return Stream.concat(
                Stream.of(engine(), engine().untrusted())
                        .flatMap(engine -> outputs(engine, () -> model, """
                {% if b.off or b.none %}wrong{% elsif b.name == 'Ann' and b.id == 'ID' %}right{% endif %} {{ b.counts | sort | join }} {{ b.price | times: 3 }} => right 0.5 1 2 59.70
                {{ b | json }} => {"off":false,"none":null,"name":"Ann","counts":[2,1,0.5],"price":19.90,"id":"ID","at":"2024-03-01T12:00:00+00:00"}
                """.replace("ID", ID))),
                outputs(
                        engine(),
                        () -> model,
                        "{{ b.name.value }} {{ b.off.value }} {{ b.at.value }} => Ann false 1709294400000"));
    }

    @TestFactory
    Stream<DynamicTest> theirGettersFollowTheExposure() {
        return Stream.concat(
                outputs(
                        engine(),
                        LibraryScalarsTest::mongo,
                        "{{ d._id.date | date: '%Y' }} {{ d.price.finite }} => 2024 true"),
                outputs(
                        engine().untrusted(),
                        LibraryScalarsTest::mongo,
                        "[{{ d._id.date }}{{ d.price.finite }}] => []"));
    }

    @Test
    void idsThatHaveBeenPrintedDoNotCountAsMemory() {
        List<ObjectId> ids = IntStream.range(0, 20_000)
                .mapToObj(i -> new ObjectId(Date.from(java.time.Instant.EPOCH), i))
                .toList();
        Template template = engine().limits(Limits.defaults().withMemory(100_000))
                .build()
                .parse("{% assign kept = ids[0] %}{% for id in ids %}{{ id }}{% endfor %}{{ kept.timestamp }}");

        assertThat(template.render(Map.of("ids", ids)))
                .hasSize(20_000 * ID.length() + 1)
                .endsWith("4e1f0");
    }

    @Test
    void aHugeNumberMeetsTheDigitsLimit() {
        Object number = new com.google.gson.internal.LazilyParsedNumber("9".repeat(20_000));

        assertThat(failureOf(() -> render("{{ n }}", Map.of("n", number)))).isInstanceOf(LimitExceededException.class);
    }

    @TestFactory
    Stream<DynamicTest> jodaDates() {
        DateTime berlin = new DateTime(2024, 7, 5, 14, 30, DateTimeZone.forID("Europe/Berlin"));
        return outputs(
                engine(),
                () -> model(
                        "t",
                        berlin,
                        "instant",
                        berlin.toInstant(),
                        "day",
                        berlin.toLocalDate(),
                        "local",
                        berlin.toLocalDateTime(),
                        "time",
                        berlin.toLocalTime(),
                        "month",
                        new org.joda.time.YearMonth(2024, 7),
                        "birthday",
                        new org.joda.time.MonthDay(2, 29),
                        "thai",
                        berlin.withChronology(BuddhistChronology.getInstance()).toLocalDate(),
                        "java",
                        LocalDate.of(2024, 7, 5),
                        "ts",
                        List.of(berlin.plusYears(1), berlin)),
                """
                {{ t | date: '%F %R %Z' }} {{ instant }} {{ t | json }} => 2024-07-05 14:30 CEST 2024-07-05 12:30:00 +0000 "2024-07-05T14:30:00+02:00"
                {{ day }} {{ thai }} {{ local | date: '%R' }} {{ time }} {{ month | date: '%B %Y' }} {{ birthday | date: '%-d %b' }} => 2024-07-05 2024-07-05 14:30 14:30:00 July 2024 29 Feb
                {% if day == java and t == instant and t > day %}yes{% endif %} {{ t.year }} {{ ts | sort: 'year' | map: 'year' | join }} => yes 2024 2024 2025
                """);
    }

    @TestFactory
    Stream<DynamicTest> xmlDates() {
        DatatypeFactory xml = DatatypeFactory.newDefaultInstance();
        return outputs(
                engine(),
                () -> model(
                        "t",
                        xml.newXMLGregorianCalendar("2024-07-05T14:30:00.25+02:00"),
                        "local",
                        xml.newXMLGregorianCalendar("2024-07-05T14:30:00"),
                        "day",
                        xml.newXMLGregorianCalendar("2024-07-05-08:00"),
                        "time",
                        xml.newXMLGregorianCalendar("14:30:00"),
                        "month",
                        xml.newXMLGregorianCalendar("2024-07"),
                        "only_day",
                        xml.newXMLGregorianCalendar("---05")),
                """
                {{ t }} {{ t | json }} {{ local | date: '%R' }} => 2024-07-05 14:30:00 +0200 "2024-07-05T14:30:00.250+02:00" 14:30
                {{ day | date: '%-d %B' }} {{ time }} {{ month }} {{ only_day }} {% if t < local %}earlier{% endif %} => 5 July 14:30:00 2024-07 ---05 earlier
                """);
    }
}
