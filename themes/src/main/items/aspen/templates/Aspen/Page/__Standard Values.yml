---
ID: "51c1597c-2acc-5352-9664-e6c891aff85d"
Parent: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/templates/Aspen/Page/__Standard Values
DB: master
SharedFields:
- ID: "1172f251-dad4-4efb-a329-0c63500e4f1e"
  Hint: __Masters
  Type: Treelist
  Value: |
    {45EB5E67-0166-5A49-AD3B-A16C9DC1074E}
    {25CD0175-7E9B-5ABF-BA91-8B17141BD83F}
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r>
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}"
        l="{F716A191-38E7-53D5-9E7B-90856B1A4AEA}">
        <r
          uid="{250D2081-1DA0-5F3F-AE37-E3640046CC77}"
          ds="query:$site/Shared/Header | {1632735E-DF41-520F-8AB7-ED5A64A66E5C}"
          id="{F166C71F-1B70-5F40-A666-FD2EC895A726}"
          ph="header" />
        <r
          uid="{DC38ECB3-9145-5445-AFE0-7C5F574010BA}"
          id="{D763D4B1-BB60-52FD-9235-A71F78ECF097}"
          ph="main" />
        <r
          uid="{8802BBF3-6090-533E-8A41-4FBF3BCC112F}"
          id="{6E991BF2-4B39-57C8-88C5-4B6A589D4258}"
          ph="main" />
        <r
          uid="{42DFA3F2-605E-5CA0-B044-2BF685320F27}"
          ds="query:$site/Shared/Footer | {D90116A2-A8E0-5822-B312-148341832FA7}"
          id="{F234183B-3E2E-55BB-ACAF-B2299A261ADC}"
          ph="footer" />
        <r
          uid="{03FFC337-724D-560E-9F0D-2698B7A69098}"
          ds="query:$site/Shared/Footer/Stay | {F2D73860-0EF2-5E2C-8929-8127C5801D89}"
          id="{F399BC00-4863-5B37-AB90-2C92F84EDF08}"
          ph="/footer/links-{42DFA3F2-605E-5CA0-B044-2BF685320F27}-0" />
        <r
          uid="{A918CEED-3A2C-5BB7-AE71-4D3B644EDCDF}"
          ds="query:$site/Shared/Footer/Explore | {0EF4B911-2918-585C-BA0F-8022A86EF069}"
          id="{F399BC00-4863-5B37-AB90-2C92F84EDF08}"
          ph="/footer/links-{42DFA3F2-605E-5CA0-B044-2BF685320F27}-0" />
        <r
          uid="{73D281E1-8607-550C-995F-733479640125}"
          ds="query:$site/Shared/Header/Menu | {45B2CD5B-3C47-51FA-B67F-439C1D428982}"
          id="{D4B98740-D123-5B16-862E-F80361E29B70}"
          ph="/header/menu-{250D2081-1DA0-5F3F-AE37-E3640046CC77}-0" />
        <r
          uid="{84A8AFEA-51C3-58D6-8D63-72900CCA4473}"
          ds="query:$site/Shared/Header/Search | {E92B81F3-4ADC-528C-9DB5-23969E03416E}"
          id="{F18A10C8-0CBB-52ED-8DDF-6F64DC17117A}"
          ph="/header/menu-{250D2081-1DA0-5F3F-AE37-E3640046CC77}-0" />
        <r
          uid="{2814BCD6-D2CC-550A-9A44-F60236A9DD32}"
          ds="query:$site/Shared/Header/Breadcrumb | {9BD4089C-E0B6-5E76-B4BC-65B29B2FF100}"
          id="{D6FA467D-789A-5835-9451-1EBF104C7629}"
          ph="header" />
        <r
          uid="{589A2DC5-9B34-592E-9BBA-95F203E9D5B6}"
          ds="query:$site/Shared/Footer/Languages | {CADC5D89-FB6B-5FDF-9998-C5188AF8D86C}"
          id="{806E2B73-F004-5235-BC53-DC7A509A79B8}"
          ph="/footer/languages-{42DFA3F2-605E-5CA0-B044-2BF685320F27}-0" />
      </d>
    </r>
- ID: "fd4e2050-186c-4375-8b99-e8a85dd7436e"
  Hint: __Enable item fallback
  Type: Checkbox
  Value: 1
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: $name
