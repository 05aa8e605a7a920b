package dev.vitrine.page.effect;

import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.EffectInfo;
import dev.vitrine.page.text.Figures;
import java.util.List;
import java.util.function.BiConsumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.file.File;

/** A control for each parameter, directive and texture of the effect in use. */
final class EffectControls {
  private static final int SLIDER_STEPS = 1000;

  /** A longer array is set in the source. */
  private static final int MOST_NUMBERS = 16;

  private final Element rows = Element.byId("effect-controls");
  private final BiConsumer<String, double[]> setParameter;
  private final BiConsumer<String, String> setDirective;
  private final BiConsumer<String, List<File>> setImages;
  private String builtFor = "";

  EffectControls(
      BiConsumer<String, double[]> setParameter,
      BiConsumer<String, String> setDirective,
      BiConsumer<String, List<File>> setImages) {
    this.setImages = setImages;
    this.setParameter = setParameter;
    this.setDirective = setDirective;
  }

  void clear() {
    rows.clear();
    builtFor = "";
  }

  void show(EffectInfo effect, Settings settings) {
    // Controls that are left standing keep the keyboard's focus.
    String wanted = describe(effect);
    if (wanted.equals(builtFor)) {
      return;
    }
    rows.clear();
    builtFor = wanted;
    Lists.of(effect.getDirectives()).forEach(this::addChoice);
    for (EffectInfo.Parameter parameter : Lists.of(effect.getParameters())) {
      double[] standard = Lists.ofNumbers(parameter.getDefault());
      add(parameter, settings.parameters.getOrDefault(parameter.getName(), standard).clone());
    }
    Lists.of(effect.getTextures()).forEach(this::addTexture);
  }

  void showImages(EffectFiles files) {
    for (Element row : rows.findAll("[data-texture]")) {
      String label = files.label(row.data("texture"));
      row.find(".file").setText(label.isEmpty() ? "Choose or drop" : label);
      row.find(".remove").show(!label.isEmpty());
    }
  }

  private void addTexture(EffectInfo.Texture texture) {
    String name = texture.getName();
    Element row = addRow("image-template", name);
    Element picker = row.find("input");
    row.setAttribute("data-texture", name);
    row.find(".choose").setAttribute("title", "An image for " + name);
    row.find(".choose").on("click", event -> picker.click());
    row.find(".remove").setAttribute("aria-label", "Remove the image of " + name);
    row.find(".remove").on("click", event -> setImages.accept(name, List.of()));
    picker.toggleAttribute("multiple", texture.isCube());
    picker.on(
        "change",
        event -> {
          setImages.accept(name, Lists.of(picker.getFiles()));
          picker.setValue("");
        });
  }

  private void add(EffectInfo.Parameter parameter, double[] value) {
    EffectInfo.Range range = parameter.getRange();
    if (parameter.isColor() && value.length >= 3) {
      addColour(parameter, value);
    } else if (parameter.getScalar().equals("bool") && value.length == 1) {
      Element box = addRow("switch-template", parameter.getName()).find("input");
      box.setChecked(value[0] != 0);
      onInput(box, parameter, value, () -> value[0] = box.isChecked() ? 1 : 0);
    } else if (range != null && value.length <= 4) {
      for (int i = 0; i < value.length; i++) {
        String suffix = value.length > 1 ? " " + "xyzw".charAt(i) : "";
        addSlider(parameter, suffix, value, i, range.getMin(), range.getMax());
      }
    } else if (value.length <= MOST_NUMBERS) {
      addNumbers(parameter, value);
    }
  }

  private void addColour(EffectInfo.Parameter parameter, double[] value) {
    Element field = addRow("colour-template", parameter.getName()).find("input");
    field.setValue(Srgb.hex(value));
    onInput(field, parameter, value, () -> Srgb.read(field.getValue(), value));
    if (value.length == 4) {
      addSlider(parameter, " alpha", value, 3, 0, 1);
    }
  }

  private void addSlider(
      EffectInfo.Parameter parameter,
      String suffix,
      double[] value,
      int index,
      double min,
      double max) {
    Element row = addRow("slider-template", parameter.getName() + suffix);
    Element slider = row.find("input");
    Element readout = row.find("[data-readout]");
    double step = parameter.getScalar().equals("float") ? (max - min) / SLIDER_STEPS : 1;
    slider.setAttribute("min", Figures.significant(min, 6));
    slider.setAttribute("max", Figures.significant(max, 6));
    slider.setAttribute("step", Figures.significant(step, 6));
    slider.setValue(Figures.significant(value[index], 6));
    readout.setText(Figures.significant(value[index], 3));
    onInput(
        slider,
        parameter,
        value,
        () -> {
          value[index] = Figures.parseFloat(slider.getValue());
          readout.setText(Figures.significant(value[index], 3));
        });
  }

  private void addNumbers(EffectInfo.Parameter parameter, double[] value) {
    Element fields = addRow("numbers-template", parameter.getName()).find(".numbers");
    for (int i = 0; i < value.length; i++) {
      int index = i;
      Element field = fields.add("number-template");
      field.setAttribute(
          "aria-label", parameter.getName() + (value.length > 1 ? " " + (i + 1) : ""));
      field.setValue(Figures.significant(value[i], 6));
      onInput(field, parameter, value, () -> value[index] = Figures.parseFloat(field.getValue()));
    }
  }

  private void addChoice(EffectInfo.Directive directive) {
    Element select = addRow("choice-template", directive.getName()).find("select");
    Lists.ofStrings(directive.getChoices()).forEach(choice -> select.addOption(choice, choice));
    select.setValue(directive.getValue());
    select.on("input", event -> setDirective.accept(directive.getName(), select.getValue()));
  }

  private Element addRow(String template, String label) {
    Element row = rows.add(template);
    row.find(".name").setText(label);
    return row;
  }

  private void onInput(
      Element control, EffectInfo.Parameter parameter, double[] value, Runnable read) {
    control.on(
        "input",
        event -> {
          read.run();
          setParameter.accept(parameter.getName(), value.clone());
        });
  }

  /** All that the controls are made from, but the choices that they make themselves. */
  @JSBody(
      params = "effect",
      script =
          "return JSON.stringify([effect.parameters, effect.directives, effect.textures], function(key, part) {"
              + " return key === 'value' ? undefined : part; });")
  private static native String describe(EffectInfo effect);
}
