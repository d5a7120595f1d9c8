import type { Locale } from "../schema/Locale.js"
import { makeLocale } from "./makeLocale.js"

/** Messages in Simplified Chinese. A language model wrote them, and no native speaker has reviewed them. */
export const zh: Locale = makeLocale({
  separator: "。",
  decimalMark: ".",
  Required: "此项为必填项",
  InvalidType: "数据类型不正确",
  InvalidFormat: "格式不正确",
  InvalidLength: "长度不正确",
  InvalidChecksum: "校验位不匹配，请检查输入是否有误",
  OutOfRange: "该值超出允许范围",
  TooPrecise: "该值的精度过高",
  Unknown: "无法识别该值",
  NotAllowed: "此处不允许使用该值",
  Mismatch: "该值与其他信息不一致",
  Expired: "已过有效期",
  Ambiguous: "该值有歧义",
  DigitsLost: "该数字已被舍入，部分位数已丢失，请将其保存为文本",
  Duplicate: "该值重复",
  Malformed: "数据结构有误，无法读取",
  example: "示例：{example}",
  exactLength: "长度应为{min}",
  lengthBetween: "长度应在{min}到{max}之间",
  minLength: "长度至少为{min}",
  maxLength: "长度最多为{max}",
  length: "当前长度为{length}",
  between: "应在{min}到{max}之间",
  min: "最小值为{min}",
  max: "最大值为{max}",
  above: "应大于{above}",
  below: "应小于{below}",
  places: "最多允许{max}位小数",
  option: "可通过{option}选项指定解读方式",
  line: "第{line}行已有相同的值"
})
