package fdb.harvester.search;

import java.util.List;
import java.util.function.Function;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.Query;

/** A field of an index, and how much a hit in it counts. */
record WeightedField(String name, float weight) {
    /** Finds what any of the fields has, and adds their scores up. */
    static Query sum(List<WeightedField> fields, Function<String, Query> inField) {
        BooleanQuery.Builder sum = new BooleanQuery.Builder();
        fields.forEach(field ->
                sum.add(new BoostQuery(inField.apply(field.name()), field.weight()), BooleanClause.Occur.SHOULD));
        return sum.build();
    }
}
