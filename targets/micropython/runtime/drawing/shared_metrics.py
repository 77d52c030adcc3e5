self.advance, self.left, self.width = font[_ADVANCE], font[_LEFT], font[_COLUMNS]
self.address = font[_DOTS] + code * self.width * font[_STRIDE]
