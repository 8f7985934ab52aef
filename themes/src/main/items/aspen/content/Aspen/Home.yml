---
ID: "66099fcd-0096-58b1-b7a9-6e748b714867"
Parent: "ba7ad091-446e-53f2-8d11-12e01abccdea"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/content/Aspen/Home
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 100
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{DC38ECB3-9145-5445-AFE0-7C5F574010BA}"
          s:ds="{B5F2C6CC-CA2B-5FDD-A5A8-8DBDAA4C6357}"
          s:id="{FF0735B9-F46D-5AAB-B854-C364E46CD364}" />
        <r
          uid="{8802BBF3-6090-533E-8A41-4FBF3BCC112F}">
          <p:d />
        </r>
        <r
          uid="{9365362C-05E2-5590-B30F-4B39DDDA26DC}"
          p:after="*[1=2]"
          s:ds="{A42483AC-2783-5D10-92A1-89FD74F2AAEB}"
          s:id="{196064EE-8915-51A1-BA73-155A9BDEBCAB}"
          s:ph="main" />
        <r
          uid="{93788B94-9859-5BE6-802B-0115975DA2EF}"
          p:after="*[1=2]"
          s:ds="{3513E086-8126-5526-8259-0C8B4A046085}"
          s:id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
          s:ph="/main/cards-{9365362C-05E2-5590-B30F-4B39DDDA26DC}-0" />
        <r
          uid="{1D6E6E7E-8E6D-51CC-9848-53224087F2E5}"
          p:after="*[1=2]"
          s:ds="{F5262B00-99EE-56E0-8342-00D41C3E2FFE}"
          s:id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
          s:ph="/main/cards-{9365362C-05E2-5590-B30F-4B39DDDA26DC}-0" />
        <r
          uid="{F61DF2F7-5CE0-511D-AB07-2479CB1FE2B3}"
          p:after="*[1=2]"
          s:ds="{CE9ACC63-156E-5F5A-A9BC-A614C0FFF022}"
          s:id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
          s:ph="/main/cards-{9365362C-05E2-5590-B30F-4B39DDDA26DC}-0" />
        <r
          uid="{2FE96AD5-8CC2-56A6-B232-D92E6D16F22E}"
          p:after="*[1=2]"
          s:ds="{1B28D12D-BA1D-59EF-9F09-EA74B0A63BBB}"
          s:id="{5175C236-2730-54DC-8D69-BEBC33E9FCA2}"
          s:ph="main" />
        <r
          uid="{A7BE94DA-8460-5F68-ABC1-D8DA208EA471}"
          p:after="*[1=2]"
          s:ds="{3B32CE3E-1B00-5E6B-84A1-0AF681063DC8}"
          s:id="{500F23CF-FB37-5A94-99F3-9F5C4C250889}"
          s:ph="/main/facts-{2FE96AD5-8CC2-56A6-B232-D92E6D16F22E}-0" />
        <r
          uid="{64D781BB-C80E-5BE3-BDDF-C8DAB33BC139}"
          p:after="*[1=2]"
          s:ds="{1B094D9F-E464-5D9B-9B1E-3D1B30429964}"
          s:id="{500F23CF-FB37-5A94-99F3-9F5C4C250889}"
          s:ph="/main/facts-{2FE96AD5-8CC2-56A6-B232-D92E6D16F22E}-0" />
        <r
          uid="{1EC54226-CF8F-5CD3-B22E-1EBB6C7D93AB}"
          p:after="*[1=2]"
          s:ds="{5333A5D9-5002-583B-B016-7AD043555E94}"
          s:id="{500F23CF-FB37-5A94-99F3-9F5C4C250889}"
          s:ph="/main/facts-{2FE96AD5-8CC2-56A6-B232-D92E6D16F22E}-0" />
        <r
          uid="{4058F828-AFB6-525A-86CF-C8DABEB630F8}"
          p:after="*[1=2]"
          s:ds="{C1F9D801-90CA-5F01-A25C-DB42D2F1D351}"
          s:id="{E503CEBB-AA0B-59F1-B257-1FD7E5E72E8D}"
          s:ph="main" />
        <r
          uid="{9FBCB785-EE06-599D-B38A-22C3AF9FD12F}"
          p:after="*[1=2]"
          s:ds="{68B9188B-F277-5115-97CC-4232F5794543}"
          s:id="{FC638C70-71B7-51FB-8EE8-E40D47C0BEC2}"
          s:ph="main" />
      </d>
    </r>
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: <p>ثلاثة أكواخ، وأربعون كيلومترًا من الدروب، وغابة عتيقة يرعاها أهلها.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: أكواخ وجولات وأخشاب من غابة واحدة نعتني بها.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: أقِم قليلًا بين أشجار الحور
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: <p>Tre hytter, fyrre kilometer sti og én meget gammel skov, passet af dem, der bor i den.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Hytter, guidede ture og langsomt vokset træ fra én velpasset skov.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Bliv lidt længere mellem aspene
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: <p>Three cabins, forty kilometres of trail and one very old forest, looked after by the people who live in it.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: "Cabins, guided walks and slow-grown timber from one well-kept forest."
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Stay a while among the aspens
