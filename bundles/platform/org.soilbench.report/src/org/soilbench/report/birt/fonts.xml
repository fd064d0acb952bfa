<?xml version="1.0" encoding="UTF-8"?>
<!-- Whatever family a design names, its text is set in the two that Soilbench carries. -->
<font>
  <font-aliases>
    <mapping name="serif" font-family="soilbench latin"/>
    <mapping name="sans-serif" font-family="soilbench latin"/>
    <mapping name="monospace" font-family="soilbench latin"/>
  </font-aliases>
  <!-- BIRT measures an empty line in this font. Nothing is drawn in it. -->
  <font-encodings>
    <encoding font-family="Times-Roman" encoding="Cp1252"/>
  </font-encodings>
  <composite-font name="all-fonts" >
    <font font-family="soilbench latin"/>
    <block name="default" font-family="soilbench chinese"/>
  </composite-font>
</font>
