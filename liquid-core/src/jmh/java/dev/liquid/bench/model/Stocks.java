package dev.liquid.bench.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * The data of the table. It avoids what the engines spell differently: jte leaves quotes in text as they are, so only
 * attributes hold them, and FreeMarker drops trailing zeros, so no decimal ends in one.
 */
public final class Stocks {
    private static final List<String> COMPANIES = """
            ALDR|Alder & Finch Holdings|Banks|Europe's oldest lender
            BRKW|Brookwater Utilities|Water|Dividend due in May
            CNDL|Candlewick Media Group|Publishing|Results on Friday
            DLTA|Deltaform Robotics|Machinery|R&D spending is up
            EMBR|Emberline Energy|Oil & Gas|New field approved
            FJRD|Fjordline Shipping ASA|Transport|Freight rates fell
            GRNT|Granite Peak Mining|Metals|Output as forecast
            HLCN|Halcyon Therapeutics|Biotech|Trial met goal, p < 0.01
            IRWD|Ironwood Timber Co.|Forestry|No recent news
            JNPR|Juniper Row Stores|Retail|Opens 12 new shops
            KSTL|Kestrel Aerospace|Defence|Analysts' top pick
            LMNA|Lumina Semiconductor|Hardware|Guidance raised
            MRDN|Meridian Bond Fund <5y|Funds|Fees cut in March
            NRTH|Northgate Insurance|Insurance|Storm claims rose
            ORCH|Orchard Lane Foods|Food & Drink|Recall has ended
            PNCL|Pinnacle Data Systems|Software|New chief executive
            QRRY|Quarry Hill Cement|Materials|No recent news
            RDWN|Redwing Airways|Airlines|Fuel costs hedged
            SLTM|Saltmarsh & Sons plc|Property|Sold two offices
            TDWR|Tidewater Telecom|Telecoms|Merger under review
            """.lines().toList();

    private Stocks() {}

    /** Returns the same rows on every call. The companies repeat after 20, and the numbers do not. */
    public static List<Stock> rows(int count) {
        List<String[]> companies =
                COMPANIES.stream().map(line -> line.split("\\|", -1)).toList();
        Random random = new Random(1);
        List<Stock> rows = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            String[] company = companies.get(i % companies.size());
            int price = withoutTrailingZero(2_000 + random.nextInt(40_000));
            int change = withoutTrailingZero(random.nextInt(900) - 400);
            int percent = withoutTrailingZero(change * 10_000 / price);
            long volume = 10_000L + random.nextInt(9_000_000);
            rows.add(new Stock(
                    company[0],
                    company[1],
                    company[2],
                    company[3],
                    BigDecimal.valueOf(price, 2),
                    change / 100.0,
                    percent / 100.0,
                    volume));
        }
        return rows;
    }

    private static int withoutTrailingZero(int hundredths) {
        return hundredths % 10 == 0 ? hundredths + 1 : hundredths;
    }
}
