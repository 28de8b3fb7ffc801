package dca.io.internal.format;

import dca.io.ReadOptions.Model;
import dca.network.Radio;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link dca.io.ReadOptions}, which explains each. An unset option is null. */
public record Choices(
    @Nullable Double threshold,
    @Nullable Double pathLossExponent,
    @Nullable Double ownDistance,
    @Nullable Double spacing,
    @Nullable GainScale gains,
    @Nullable Double ownSignal,
    @Nullable Charset encoding,
    @Nullable Character decimalMark,
    @Nullable String sheet,
    boolean grid,
    boolean hexagonal,
    boolean asIs,
    Map<ColumnRole, List<String>> columns,
    @Nullable Model model,
    @Nullable Double noise,
    Map<String, List<String>> where) {

  /** The file's radio settings with the user's in their place. */
  Radio radio(Radio base) {
    return new Radio(
        threshold == null ? base.threshold() : threshold,
        pathLossExponent == null ? base.pathLossExponent() : pathLossExponent,
        ownDistance == null ? base.ownDistance() : ownDistance);
  }

  /** These choices, with a file's own settings wherever the user has made none. */
  Choices orElse(Model fileModel, Radio fileRadio, @Nullable Double fileNoise) {
    Radio radio = radio(fileRadio);
    Model chosen = model == null ? fileModel : model;
    return new Choices(
        radio.threshold(),
        radio.pathLossExponent(),
        chosen == Model.LINKS ? ownDistance : Double.valueOf(radio.ownDistance()),
        spacing,
        gains,
        ownSignal,
        encoding,
        decimalMark,
        sheet,
        grid,
        hexagonal,
        asIs,
        columns,
        chosen,
        noise == null ? fileNoise : noise,
        where);
  }

  /** Whether the user has named a column for any of these roles. */
  boolean names(ColumnRole... roles) {
    return Arrays.stream(roles).anyMatch(columns::containsKey);
  }
}
