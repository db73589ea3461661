package dev.liquid.internal.time;

import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields found in a text, and Ruby's rules for making one time of them. */
final class DateFields {
    static final int ABSENT = Integer.MIN_VALUE;

    int year = ABSENT;
    int dayOfYear = ABSENT;
    int month = ABSENT;
    int day = ABSENT;
    int hour = ABSENT;
    int minute = ABSENT;
    int second = ABSENT;

    @Nullable
    String zone;

    /** The other orders in which the numbers of the date could be meant, the likeliest first. */
    List<OtherDay> otherDays = List.of();

    private int nano = ABSENT;

    /** The year may be absent. */
    record OtherDay(int year, int month, int day) {
        /** Returns null unless it is a valid day, and not the one that was read. */
        @Nullable
        LocalDate besides(LocalDate read) {
            int fullYear = year == ABSENT ? read.getYear() : year;
            if (month < 1
                    || month > 12
                    || fullYear > Year.MAX_VALUE
                    || !YearMonth.of(fullYear, month).isValidDay(day)) return null;
            LocalDate other = LocalDate.of(fullYear, month, day);
            return other.equals(read) ? null : other;
        }
    }

    void setFraction(String digits) {
        nano = 0;
        for (int i = 0; i < 9; i++) {
            nano = nano * 10 + (i < digits.length() ? digits.charAt(i) - '0' : 0);
        }
    }

    /**
     * Uses up the fields. Returns null if there are none or one is out of range.
     *
     * @throws java.time.DateTimeException if Java has no such year or offset
     */
    @Nullable
    DateReading resolve(Clock clock) {
        Integer offset = zone == null
                ? null
                : Zones.offset(zone, year == ABSENT ? Year.now(clock).getValue() : year, clock.getZone());
        DateReading.Kind kind = offset != null
                ? DateReading.Kind.MOMENT
                : hour == ABSENT && minute == ABSENT && second == ABSENT
                        ? DateReading.Kind.DAY
                        : DateReading.Kind.LOCAL;
        ZonedDateTime time = time(clock, offset);
        if (time == null) return null;
        for (OtherDay order : otherDays) {
            LocalDate other = order.besides(time.toLocalDate());
            if (other != null) return new DateReading(time, kind, other);
        }
        return DateReading.of(time, kind);
    }

    private @Nullable ZonedDateTime time(Clock clock, @Nullable Integer offset) {
        ZoneId local = clock.getZone();
        if (year == ABSENT) {
            ZoneId here = offset == null ? local : ZoneOffset.ofTotalSeconds(offset);
            if (!takeLeadingFields(clock.instant().atZone(here))) return null;
        }
        if (month == ABSENT) month = 1;
        if (day == ABSENT) day = 1;
        if (hour == ABSENT) hour = 0;
        if (minute == ABSENT) minute = 0;
        if (second == ABSENT) second = 0;
        if (nano == ABSENT) nano = 0;
        if (dayOfYear != ABSENT) {
            // The day of the year holds even when the time rolls over midnight.
            long rolledDays = (hour * 3600L + minute * 60L + second) / 86_400;
            LocalDate date = LocalDate.ofYearDay(year, dayOfYear).minusDays(rolledDays);
            year = date.getYear();
            month = date.getMonthValue();
            day = date.getDayOfMonth();
        }
        if (offset != null) shiftToUtc(offset);
        if (!inRange()) return null;
        // Adding to the first of the month lets February 30, 24:00 and a leap second roll over.
        LocalDateTime time = LocalDateTime.of(year, month, 1, 0, 0, 0, nano)
                .plusSeconds((day - 1) * 86_400L + hour * 3600L + minute * 60L + second);
        if (zone == null || offset == null) return time.atZone(local).withLaterOffsetAtOverlap();
        if (Zones.declaresUtc(zone)) return time.atZone(Zones.DECLARED_UTC);
        ZonedDateTime inLocal = ZonedDateTime.ofInstant(time, ZoneOffset.UTC, local);
        if (inLocal.getOffset().getTotalSeconds() == offset) return inLocal;
        return inLocal.withZoneSameInstant(offset == 0 ? Zones.BARE_ZERO : ZoneOffset.ofTotalSeconds(offset));
    }

    /** Fields larger than the largest one given come from now. False if none was given. */
    private boolean takeLeadingFields(ZonedDateTime now) {
        year = now.getYear();
        if (month != ABSENT || dayOfYear != ABSENT) return true;
        month = now.getMonthValue();
        if (day != ABSENT) return true;
        day = now.getDayOfMonth();
        if (hour != ABSENT) return true;
        hour = now.getHour();
        if (minute != ABSENT) return true;
        minute = now.getMinute();
        if (second != ABSENT) return true;
        second = now.getSecond();
        return nano != ABSENT;
    }

    private boolean inRange() {
        return month >= 1
                && month <= 12
                && day >= 1
                && day <= 31
                && minute <= 59
                && second <= 60
                && (hour < 24 || (hour == 24 && minute == 0 && second == 0));
    }

    /**
     * Ruby shifts before it checks ranges and carries only through the fields that change, so an
     * offset can make "25:00" valid, and a day past the month's end becomes the next first.
     */
    private void shiftToUtc(int offset) {
        int carry = -offset / 60;
        if (offset % 60 != 0) {
            carry += Math.floorDiv(second - offset % 60, 60);
            second = Math.floorMod(second - offset % 60, 60);
        }
        int minutes = carry % 60;
        carry /= 60;
        if (minutes != 0) {
            carry += Math.floorDiv(minute + minutes, 60);
            minute = Math.floorMod(minute + minutes, 60);
        }
        int hours = carry % 24;
        carry /= 24;
        if (hours != 0) {
            carry += Math.floorDiv(hour + hours, 24);
            hour = Math.floorMod(hour + hours, 24);
        }
        if (carry == 0) return;
        day += carry;
        if (offset < 0 && day > monthLength()) {
            day = 1;
            if (++month > 12) {
                month = 1;
                year++;
            }
        } else if (offset > 0 && day < 1) {
            if (--month < 1) {
                month = 12;
                year--;
            }
            day = monthLength();
        }
    }

    private int monthLength() {
        return Month.of(month == 0 ? 12 : month).length(Year.isLeap(year));
    }
}
