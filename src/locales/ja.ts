import type { Locale } from "../schema/Locale.js"
import { makeLocale } from "./makeLocale.js"

/** Messages in Japanese. A language model wrote them, and no native speaker has reviewed them. */
export const ja: Locale = makeLocale({
  separator: "。",
  decimalMark: ".",
  Required: "値を入力してください",
  InvalidType: "データの型が正しくありません",
  InvalidFormat: "形式が正しくありません",
  InvalidLength: "長さが正しくありません",
  InvalidChecksum: "チェックディジットが一致しません。入力に誤りがないか確認してください",
  OutOfRange: "値が許容範囲外です",
  TooPrecise: "値の精度が高すぎます",
  Unknown: "登録されていない値です",
  NotAllowed: "この値はここでは使用できません",
  Mismatch: "値が他の項目と一致しません",
  Expired: "有効期限が切れています",
  Ambiguous: "複数の解釈ができる値です",
  DigitsLost: "数値が丸められ、桁が失われています。文字列として保存してください",
  Duplicate: "値が重複しています",
  Malformed: "データが壊れているため読み取れません",
  example: "例：{example}",
  exactLength: "長さは{min}にしてください",
  lengthBetween: "長さは{min}以上{max}以下にしてください",
  minLength: "長さは{min}以上にしてください",
  maxLength: "長さは{max}以下にしてください",
  length: "現在の長さは{length}です",
  between: "{min}以上{max}以下にしてください",
  min: "{min}以上にしてください",
  max: "{max}以下にしてください",
  above: "{above}より大きい値にしてください",
  below: "{below}より小さい値にしてください",
  places: "小数点以下は{max}桁までです",
  option: "{option}オプションで解釈を指定できます",
  line: "{line}行目に同じ値があります"
})
