---
ID: "5f37a403-7c9e-5cb8-b09a-665ea0b0ad8a"
Parent: "6a94f3e7-2db3-5e5e-aff2-d2b049af5c17"
Template: "33474add-b679-5176-b09b-d5edcd6c2acc"
Path: /sitecore/content/Aspen/Home/Guided walks/Data/Routes/Lake/Teaser
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 860
- ID: "d0bea4e7-d329-52df-aa60-a1eb9e751c69"
  Hint: Picture
  Value: |
    <image mediaid="{D2420D33-4826-5167-AB66-A007F8D57368}" />
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="شاهد كوخ الشاطئ" linktype="internal" id="{4ACF551F-C009-5D32-9E92-2D7B28B51760}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: قهوة عند سد القنادس
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: يحاذي الدرب الماء من أوله إلى آخره، ويمر بالكوخ الوحيد الذي له قارب.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="Se Søhytten" linktype="internal" id="{4ACF551F-C009-5D32-9E92-2D7B28B51760}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: Kaffe ved bæverdæmningen
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: Stien følger vandet hele vejen rundt og passerer den eneste hytte med kano.
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="See Shore Cabin" linktype="internal" id="{4ACF551F-C009-5D32-9E92-2D7B28B51760}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: Coffee at the beaver dam
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: The path keeps to the water all the way round, and passes the only cabin with a canoe.
