// NetBSD numbers the standard capabilities in its own order, which roughly follows the alphabet of their long names.
import type { CapabilityKind } from "../capability.ts";

const ORDER = {
  flag: `
    bw am bce ccc xhp xhpa cpix crxm xt xenl eo gn hc chts km daisy hs hls in lpix da db mir msgr nxon xsb
    npc ndscr nrrmc os mc5i xvpa sam eslok hz ul xon`,
  number: `
    bitwin bitype bufsz btns cols spinh spinv it lh lw lines lm ma xmc colors maddr mjump pairs wnum mcs mls
    ncv nlab npins orc orl orhi orvi pb cps vt widcs wsl`,
  string: `
    acsc scesa cbt bel bicr binel birep cr cpi lpi chr cvr csr rmp csnm tbc mgc clear el1 el ed csin colornm
    hpa cmdch cwin cup cud1 home civis cub1 mrcup cnorm cuf1 ll cuu1 cvvis defbi defc dch1 dl1 devt dial dsl
    dclk dispc hd enacs endbi smacs smam blink bold smcup smdc dim swidm sdrfq ehhlm smir sitm elhlm slm
    elohlm smicm snlq snrmq smpch prot rev erhlm smsc invis sshm smso ssubm ssupm ethlm smul sum evhlm smxon
    ech rmacs rmam sgr0 rmcup rmdc rwidm rmir ritm rlm rmicm rmpch rmsc rshm rmso rsubm rsupm rmul rum rmxon
    pause hook flash ff fsl getm wingo hup is1 is2 is3 if iprog initc initp ich1 il1 ip ka1 ka3 kb2 kbs kbeg
    kcbt kc1 kc3 kcan ktbc kclr kclo kcmd kcpy kcrt kctab kdch1 kdl1 kcud1 krmir kend kent kel ked kext kf0
    kf1 kf2 kf3 kf4 kf5 kf6 kf7 kf8 kf9 kf10 kf11 kf12 kf13 kf14 kf15 kf16 kf17 kf18 kf19 kf20 kf21 kf22
    kf23 kf24 kf25 kf26 kf27 kf28 kf29 kf30 kf31 kf32 kf33 kf34 kf35 kf36 kf37 kf38 kf39 kf40 kf41 kf42 kf43
    kf44 kf45 kf46 kf47 kf48 kf49 kf50 kf51 kf52 kf53 kf54 kf55 kf56 kf57 kf58 kf59 kf60 kf61 kf62 kf63 kfnd
    khlp khome kich1 kil1 kcub1 kll kmrk kmsg kmous kmov knxt knp kopn kopt kpp kprv kprt krdo kref krfr
    krpl krst kres kcuf1 ksav kBEG kCAN kCMD kCPY kCRT kDC kDL kslt kEND kEOL kEXT kind kFND kHLP kHOM kIC
    kLFT kMSG kMOV kNXT kOPT kPRV kPRT kri kRDO kRPL kRIT kRES kSAV kSPD khts kUND kspd kund kcuu1 rmkx smkx
    lf0 lf1 lf2 lf3 lf4 lf5 lf6 lf7 lf8 lf9 lf10 fln rmln smln rmm smm mhpa mcud1 mcub1 mcuf1 mvpa mcuu1
    minfo nel porder oc op pad dch dl cud mcud ich indn il cub mcub cuf mcuf rin cuu mcuu pctrm pfkey pfloc
    pfxl pfx pln mc0 mc5p mc4 mc5 pulse qdial rmclk rep rfi reqmp rs1 rs2 rs3 rf rc vpa sc scesc ind ri scs
    s0ds s1ds s2ds s3ds sgr1 setab setaf sgr setb smgb smgbp sclk setcolor scp setf smgl smglp smglr slines
    slength smgr smgrp hts smgtb smgt smgtp wind sbim scsd rbim rcsd subcs supcs ht docr tsl tone u0 u1 u2
    u3 u4 u5 u6 u7 u8 u9 uc hu wait xoffc xonc zerom`,
};

const names: Partial<Record<CapabilityKind, string[]>> = {};

export function netbsdName(kind: CapabilityKind, index: number): string | undefined {
  names[kind] ??= ORDER[kind].trim().split(/\s+/);
  return names[kind][index];
}
