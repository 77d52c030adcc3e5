format: 1
id: st7032-0d
description: English, Japanese and European, as in the ST7032-0D and the US2066's ROM C
source: { chip: "ST7032 p.62; SSD1311 p.67" } # US2066 p.57 exchanges ≤ and ≥
characters: # it has no backslash and no tilde
  - { code: 0x12, text: "§¶ΓΔΘΛΞΠΣΥΦΨΩα" }
  - { code: 0x20, text: " !\"#$%&'()*+,-./0123456789:;<=>?" }
  - { code: 0x40, text: "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[¥]^_" }
  - { code: 0x60, text: "`abcdefghijklmnopqrstuvwxyz{|}→←" }
  - { code: 0x80, text: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿" }
  - { code: 0xA1, text: "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ" }
  - { code: 0xC0, text: "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ" }
  - { code: 0xE0, text: "áíóú¢£¥₧ƒ¡ÃãÕõØø" }
  - { code: 0xF2, text: "°" }
  - { code: 0xF5, text: "½¼×÷≤≥«»≠√" }
