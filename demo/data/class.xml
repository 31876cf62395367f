<?xml version="1.0" encoding="UTF-8"?>
<CLASS name="Staff gauge">
  <COMMENT>Keeps the water levels that are read from it.

Levels are in metres.</COMMENT>
  <ATTRIBUTE name="unit">m</ATTRIBUTE>
  <ATTRIBUTE name="levels" type="code">[]</ATTRIBUTE>
  <METHOD name="read">
    <PARAMETER name="level"/>
    <CODE><![CDATA[if (level < 0) throw new RangeError('A level cannot be negative.');
this.levels.push(level);
return this;]]></CODE>
  </METHOD>
  <METHOD name="highest">
    <CODE>return `${Math.max(...this.levels)} ${this.unit}`;</CODE>
  </METHOD>
</CLASS>
