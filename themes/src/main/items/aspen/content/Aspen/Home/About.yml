---
ID: "43c9d2e1-9e20-5f24-b901-48c996c305c7"
Parent: "66099fcd-0096-58b1-b7a9-6e748b714867"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/content/Aspen/Home/About
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: "-100"
- ID: "c2a20f22-5635-54cd-b2cb-dc3803d810cf"
  Hint: Picture
  Value: |
    <image mediaid="{8B4E709D-A568-5E30-8DA6-705DFDBEF1B6}" />
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{507C4D9A-02FD-59CD-92DA-71FA48BE0278}"
          p:after="*[1=2]"
          s:ds="{F64C0601-C2C4-5EDD-867A-D5D6CBADD75E}"
          s:id="{740C0FFB-7DBA-5B89-8152-9193E1965869}"
          s:par="Size=Large"
          s:ph="main" />
        <r
          uid="{B2E4123C-3F45-530D-8228-E94462873EC0}"
          p:after="*[1=2]"
          s:ds="{CF3A7732-D624-5636-95D6-4B83EB34F103}"
          s:id="{FC638C70-71B7-51FB-8EE8-E40D47C0BEC2}"
          s:ph="main" />
      </d>
    </r>
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>Aspen began as a sawmill beside a slope that had been cut bare. The first thirty years went into growing it back. The rule made then still holds: never take more in a year than the forest has added.</p>
        <p>Today the same small crew does everything. We fell and saw <a href="~/link.aspx?_id=4F7380AF406757A5BB4720C0F51B8A3A&amp;_z=z">timber</a> in the cold months, lead <a href="~/link.aspx?_id=157A0B0F969D595B8599BB4037A0C806&amp;_z=z">walks</a> on Saturdays, and keep three <a href="~/link.aspx?_id=210946C7416F513894DC4F54F243A9FE&amp;_z=z">cabins</a> for those who want to stay.</p>
        <h2>What we promise</h2>
        <ul>
        <li>A fifth of the forest is never cut.</li>
        <li>Every trail is open to everyone, all year, for nothing.</li>
        <li>Every board can be traced to the stand where it grew.</li>
        </ul>
        <p>We write about the work, and what it teaches us, in the <a href="~/link.aspx?_id=AA8B69E32BC95454B0CA7608F8B3A1F2&amp;_z=z">journal</a>.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: We have looked after the same forest since 1931, and we are in no hurry.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: About us
