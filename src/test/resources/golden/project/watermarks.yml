watermarks: 95,99
