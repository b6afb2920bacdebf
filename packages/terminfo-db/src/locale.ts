// What the name of a locale says of its encoding. The locale need not be installed, since it may be a remote client's.
import { checkObject, TerminfoError } from "./errors.ts";
import type { Environment } from "./host.ts";

export interface Locale {
  /** Which of LC_ALL, LC_CTYPE and LANG gave the name, if any did. */
  readonly variable: string | undefined;
  /** `utf-8`, or a single-byte encoding as `TextDecoder` takes it. For any other, and for `C`, there is none. */
  readonly encoding: string | undefined;
}

/**
 * The names without a codeset that are not UTF-8, from glibc's list SUPPORTED, and from its locale.alias for Japanese
 * and Korean. Those that end in `@euro` are ISO-8859-15 unless they are here.
 */
const OLDER_LOCALES: Readonly<Record<string, string>> = {
  BIG5: "zh_TW",
  "BIG5-HKSCS": "zh_HK",
  CP1251: "be_BY bg_BG",
  CP1255: "yi_US",
  "EUC-JP": "ja_JP",
  "EUC-KR": "ko_KR",
  GB2312: "zh_CN zh_SG",
  "GEORGIAN-PS": "ka_GE",
  "ISO-8859-1": `
    aa_DJ af_ZA br_FR ca_ES da_DK de_AT de_BE de_CH de_DE de_IT de_LU en_AU en_BW en_CA en_DK en_GB en_HK
    en_IE en_NZ en_PH en_SG en_US en_ZA en_ZW es_AR es_BO es_CL es_CO es_CR es_DO es_EC es_ES es_GT es_HN
    es_MX es_NI es_PA es_PE es_PR es_PY es_SV es_US es_UY es_VE et_EE eu_ES eu_FR fi_FI fo_FO fr_BE fr_CA
    fr_CH fr_FR fr_LU ga_IE gl_ES gv_GB id_ID is_IS it_CH it_IT kl_GL kw_GB ms_MY nb_NO nl_BE nl_NL nn_NO
    oc_FR om_KE pt_BR pt_PT so_DJ so_KE so_SO sq_AL st_ZA sv_FI sv_SE tl_PH uz_UZ wa_BE xh_ZA zu_ZA`,
  "ISO-8859-2": "bs_BA cs_CZ hr_HR hsb_DE hu_HU pl_PL ro_RO sk_SK sl_SI",
  "ISO-8859-3": "mt_MT",
  "ISO-8859-5": "mk_MK ru_RU",
  "ISO-8859-6":
    "ar_AE ar_BH ar_DZ ar_EG ar_IQ ar_JO ar_KW ar_LB ar_LY ar_MA ar_OM ar_QA ar_SA ar_SD ar_SY ar_TN ar_YE",
  "ISO-8859-7": "el_GR el_GR@euro el_CY",
  "ISO-8859-8": "he_IL",
  "ISO-8859-9": "ku_TR tr_CY tr_TR",
  "ISO-8859-10": "lg_UG",
  "ISO-8859-13": "lt_LT lv_LV mi_NZ",
  "ISO-8859-14": "cy_GB",
  "ISO-8859-15": "an_ES ast_ES ca_AD ca_FR ca_IT gd_GB mg_MG",
  "KOI8-T": "tg_TJ",
  "KOI8-U": "ru_UA uk_UA",
  PT154: "kk_KZ",
  "TIS-620": "th_TH",
};

const LANGUAGE_AND_TERRITORY = /^[a-z]{2,3}(_[A-Z]{2})?(@[a-z]+)?$/;

/** The locale of a terminal, or the one of this name. With none, as in a browser or on Windows, it is UTF-8. */
export function localeOf(
  terminal: { readonly env: Environment; readonly fd?: number | undefined },
  name?: string,
): Locale {
  checkObject(terminal?.env, "localeOf takes a Terminal, or an object such as { env: process.env }.");
  if (typeof (name ?? "") !== "string") {
    throw new TerminfoError("INVALID_ARGUMENT", 'A locale must be a name, such as "en_US.UTF-8".');
  }
  const { env, fd } = terminal;
  const variable =
    typeof name === "string" ? undefined : ["LC_ALL", "LC_CTYPE", "LANG"].find((key) => env[key]);
  const isLocal = fd !== undefined || env === globalThis.process?.env;
  return {
    variable,
    encoding: encodingOf(codesetOf(name ?? (variable && env[variable]) ?? "UTF-8", isLocal)),
  };
}

function codesetOf(name: string, isLocal: boolean): string {
  if (!LANGUAGE_AND_TERRITORY.test(name)) return name;
  // macOS has only UTF-8 under such names, and Node writes Unicode to Windows' console.
  if (isLocal && /^(darwin|win32)$/.test(globalThis.process?.platform)) return "UTF-8";
  const older = Object.entries(OLDER_LOCALES).find(([, names]) => names.split(/\s+/).includes(name));
  return older?.[0] ?? (name.endsWith("@euro") ? "ISO-8859-15" : "UTF-8");
}

/** Each system spells a codeset in its own way: ISO-8859-1, iso88591, ISO8859-1. */
function encodingOf(codeset: string): string | undefined {
  const plain = codeset.toLowerCase().replace(/[-_]/g, "");
  if (plain.includes("utf8")) return "utf-8";
  const [, family, part] = /(8859|koi8|cp(?=125)|tis(?=620))(\d{1,4}|[ru])(@|$)/.exec(plain) ?? [];
  if (!family) return undefined;
  const encoding = `${{ 8859: "iso-8859", cp: "windows" }[family] ?? family}-${part}`;
  try {
    new TextDecoder(encoding);
    return encoding;
  } catch {
    // Runtimes differ in the encodings that they have.
    return undefined;
  }
}
