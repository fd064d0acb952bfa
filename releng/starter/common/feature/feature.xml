<?xml version="1.0" encoding="UTF-8"?>
<feature id="com.example.starter.feature" label="Starter name" version="1.0.0.qualifier">
  <plugin id="com.example.starter" version="0.0.0"/>
</feature>
