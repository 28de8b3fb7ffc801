package dca.io;

import dca.io.internal.text.JsonTree;
import dca.plan.Certificate;
import dca.plan.LowerBound;
import dca.plan.SearchProof;

/** The "certificate" of a plan file's step, written and read. */
final class ProofJson {
  private ProofJson() {}

  static Json of(LowerBound bound) {
    Json json = new Json().put("bound", bound.certificate().bound());
    if (bound.channels() > bound.certificate().bound()) {
      json.put("searchedBound", bound.channels());
    }
    withWeights(json, bound.certificate());
    bound.search().ifPresent(search -> json.put("search", of(search)));
    return json;
  }

  private static Json of(SearchProof search) {
    return new Json()
        .put("bound", search.bound())
        .put("patternsLeft", search.patternsLeft())
        .put(
            "weightings",
            search.weightings().stream().map(each -> withWeights(new Json(), each)).toList());
  }

  private static Json withWeights(Json json, Certificate certificate) {
    return json.put("cap", certificate.cap())
        .put("weightedDemand", certificate.weightedDemand())
        .put("weights", certificate.weights());
  }

  static PlanFile.Proof read(JsonTree value) {
    value.allowOnly("bound", "searchedBound", "cap", "weightedDemand", "weights", "search");
    int bound = PlanFile.count(value.get("bound"));
    return new PlanFile.Proof(
        weights(value),
        bound,
        value.find("searchedBound").map(PlanFile::count).orElse(bound),
        value.find("search").map(ProofJson::search));
  }

  private static SearchProof search(JsonTree value) {
    value.allowOnly("bound", "patternsLeft", "weightings");
    return new SearchProof(
        PlanFile.count(value.get("bound")),
        value
            .get("weightings")
            .elements()
            .map(each -> weights(each.allowOnly("cap", "weightedDemand", "weights")))
            .toList(),
        value.get("patternsLeft").elements().map(PlanFile::count).toList());
  }

  private static Certificate weights(JsonTree value) {
    return new Certificate(
        value.get("weights").elements().map(JsonTree::whole).toList(),
        value.get("cap").whole(),
        value.get("weightedDemand").whole());
  }
}
