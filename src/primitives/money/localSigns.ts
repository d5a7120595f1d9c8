/**
 * Signs that a currency has at home. They are read only where a code or an option names that currency, since elsewhere
 * they mean another one, or nothing.
 *
 * They are those that Unicode CLDR 48 prints in the languages of the currency's countries, and the further ones of
 * RubyMoney/money (MIT, commit a7c8360). A few, such as the F of the francs, rest on general knowledge.
 */
// oxfmt-ignore
export const LOCAL_SIGNS: Readonly<Record<string, string>> = {
  AED: "د.إ. DH Dhs.", AFN: "Af Afs", ALL: "Lekë Lek L", AMD: "dram", AOA: "Kz", AWG: "Afl. ƒ", AZN: "man.",
  BAM: "KM КМ", BBD: "BD$ B$", BDT: "Tk.", BHD: "د.ب. BD", BIF: "FBu Fr. F", BND: "B$", BOB: "Bs. $b", BSD: "B$",
  BTN: "Nu.", BWP: "P", BYN: "Br р. руб. б.р. бел.руб. ₽", CDF: "FC Fr. F", CNY: "CN元 圆", CRC: "¢", CUP: "$MN ₱",
  CVE: "$ Esc.", DJF: "Fdj Fr. F", DZD: "د.ج. DA", EGP: "ج.م. LE L.E.", ERN: "Nfk", ETB: "ብር Br", GEL: "lari",
  GHS: "GH¢ GHC ¢", GMD: "D", GNF: "FG GFr Fr. F ߿", GTQ: "Q.", GYD: "G$", HKD: "元", HNL: "L.", HTG: "G",
  ILS: "ש״ח NIS", INR: "रु. ৳ ૱ ௹", IQD: "د.ع. ع.د", IRR: "ریال ريال ﷼", ISK: "Íkr", JOD: "د.أ. د.ا. JD", JPY: "圓",
  KES: "Sh.", KGS: "сом som ⃀", KMF: "CF FC Fr. F", KPW: "￦ 원", KWD: "د.ك. KD K.D.", LAK: "₭N", LBP: "ل.ل. L£ £",
  LKR: "රු. ரூ. SLRs.", LSL: "M L", LYD: "د.ل. ل.د LD", MAD: "د.م. DH Dhs.", MDL: "L lei", MGA: "Ar", MKD: "ден. den.",
  MMK: "K", MOP: "P 元", MRU: "أ.م. UM", MVR: "Rf. MRF ރ.", MWK: "MK K", MZN: "MTn MT", NGN: "N", NPR: "नेरू रू. रु. ₹",
  OMR: "ر.ع. ﷼", PAB: "B/.", PGK: "K", PHP: "P", PKR: "ر", PYG: "Gs.", QAR: "ر.ق. QR ﷼", RSD: "РСД дин. din.",
  RUB: "р. Р", RWF: "RF FRw R₣ Fr. F", SAR: "ر.س. SR ﷼", SCR: "SR SRe Rs. ₨", SDG: "ج.س. £", SLE: "Le",
  SOS: "S Sh. Sh.So.", STN: "Db", SVC: "₡", SYP: "ل.س. LS £S", SZL: "E", TJS: "сом. ЅМ", TND: "د.ت. DT TD",
  TOP: "T$ $ PT", TZS: "TSh. Sh.", UGX: "USh. Sh.", UZS: "soʻm so'm so‘m сўм сум", VES: "Bs.S Bs.", VUV: "VT",
  WST: "WS$ $ SAT ST", XAF: "CFA Fr. F ₣", XCG: "Cg. ƒ", XOF: "FCFA CFA Fr. F ₣", XPF: "FCFP Fr. F ₣", YER: "ر.ي. ﷼",
  ZMW: "ZK K", ZWG: "ZiG"
}
