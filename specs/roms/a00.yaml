format: 1
id: a00
description: English and Japanese, as in the HD44780UA00 and the RW1063-0A
source: { chip: "HD44780U p.17" }
characters: # it has no backslash and no tilde
  - { code: 0x20, text: " !\"#$%&'()*+,-./0123456789:;<=>?" }
  - { code: 0x40, text: "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[¥]^_" }
  - { code: 0x60, text: "`abcdefghijklmnopqrstuvwxyz{|}→←" }
  - { code: 0xA1, text: "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ" }
  - { code: 0xC0, text: "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ" }
  - { code: 0xE0, text: "αäβεμσρ" }
  - { code: 0xE8, text: "√" }
  - { code: 0xEB, text: "ˣ¢£ñö" }
  - { code: 0xF2, text: "θ∞ΩüΣπ" }
  - { code: 0xFA, text: "千万円÷" }
  - { code: 0xFF, text: "█" }
  # Characters that look alike.
  - { code: 0xA5, text: "·" }
  - { code: 0xDF, text: "°" }
  - { code: 0xE2, text: "ß" }
