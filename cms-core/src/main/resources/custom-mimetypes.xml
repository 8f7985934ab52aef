<?xml version="1.0" encoding="UTF-8"?>
<!-- Tika adds this to its table of types, which knows only the AVIF that stands still. -->
<mime-info>
  <mime-type type="image/avif">
    <magic priority="70">
      <match value="ftypavis" type="string" offset="4"/>
    </magic>
  </mime-type>
</mime-info>
