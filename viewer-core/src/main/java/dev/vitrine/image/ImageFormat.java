package dev.vitrine.image;

import dev.vitrine.bytes.Signature;
import org.jspecify.annotations.Nullable;

/** The kinds of picture that can be decoded. */
enum ImageFormat {
  PNG("PNG", "image/png"),
  JPEG("JPEG", "image/jpeg"),
  WEBP("WebP", "image/webp"),
  AVIF("AVIF", "image/avif"),
  GIF("GIF", "image/gif"),
  BMP("BMP", "image/bmp"),
  KTX2("KTX2", "image/ktx2");

  static final int HEAD_BYTES = 64;

  private final String label;
  private final String mediaType;

  ImageFormat(String label, String mediaType) {
    this.label = label;
    this.mediaType = mediaType;
  }

  String label() {
    return label;
  }

  String mediaType() {
    return mediaType;
  }

  static @Nullable ImageFormat of(byte[] head) {
    String bytes = Signature.text(head);
    if (bytes.startsWith("\211PNG")) {
      return PNG;
    } else if (bytes.startsWith("\377\330\377")) {
      return JPEG;
    } else if (bytes.startsWith("RIFF") && bytes.startsWith("WEBP", 8)) {
      return WEBP;
    } else if (bytes.startsWith("ftyp", 4) && (bytes.contains("avif") || bytes.contains("avis"))) {
      return AVIF;
    } else if (bytes.startsWith("GIF8")) {
      return GIF;
    } else if (bytes.startsWith("\253KTX 20")) {
      return KTX2;
    }
    return bytes.startsWith("BM") ? BMP : null;
  }

  /** What a file that is none of these is instead, as the end of a sentence. */
  static String describeOther(byte[] head) {
    String bytes = Signature.text(head);
    if (bytes.isEmpty()) {
      return "it is empty";
    } else if (bytes.startsWith("DDS ")) {
      return "it is a DDS file";
    } else if (bytes.startsWith("II*\0") || bytes.startsWith("MM\0*")) {
      return "it is a TIFF file";
    } else if (bytes.startsWith("8BPS")) {
      return "it is a Photoshop file";
    } else if (bytes.startsWith("v/1\1")) {
      return "it is an OpenEXR file";
    } else if (bytes.startsWith("\253KTX 11")) {
      return "it is a KTX 1 file";
    } else if (bytes.trim().startsWith("<")) {
      return "it is a web page or an SVG drawing";
    }
    return "it is not PNG, JPEG, WebP, AVIF or KTX2";
  }
}
